using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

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
        var old = await database.BankLines.Matching(new WaitingLines())
            .Where(line => line.ImportedAt < before)
            .ToListAsync(cancellationToken);
        old.ForEach(line => line.SetAside(isReview: false).ThrowIfFailed());
        return Result.Done;
    }
}
