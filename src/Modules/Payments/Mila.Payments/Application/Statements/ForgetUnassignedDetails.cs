using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Application.Statements;

/// <summary>A line that nobody has assigned in half a year is most likely a stranger's, and Mila has no business keeping it.</summary>
internal sealed record ForgetUnassignedDetails : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class ForgetUnassignedDetailsHandler(PaymentsDbContext database, ClubClock clock) : IHandler<ForgetUnassignedDetails>
{
    public async Task<Result<Unit>> Handle(ForgetUnassignedDetails request, CancellationToken cancellationToken)
    {
        var before = clock.Now - BankLine.DetailsKeptFor;
        var old = await database.BankLines
            .Where(line =>
                (line.Status == LineStatus.Unmatched || line.Status == LineStatus.Suggested) && line.ImportedAt < before)
            .ToListAsync(cancellationToken);
        old.ForEach(line => line.Ignore());
        return Result.Done;
    }
}
