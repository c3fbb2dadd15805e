using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.BookFeed;

internal sealed class StatementCommands(PaymentsDbContext database, ClubClock clock)
    : IHandler<SetEntriesAside>, IHandler<EraseStatementDetails>
{
    public async Task<Result<Unit>> Handle(SetEntriesAside request, CancellationToken cancellationToken)
    {
        var lines = await database.BankLines.OfEntries([.. request.EntryIds]).Matching(new WaitingLines())
            .Where(line => line.Reason != MatchReason.MayBeKnown)
            .ToListAsync(cancellationToken);
        foreach (var line in lines)
        {
            line.BeginReview(clock.Now);
            line.SetAside(MatchReason.NoFee).ThrowIfFailed();
        }

        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(EraseStatementDetails request, CancellationToken cancellationToken)
    {
        (await database.BankLines.OfEntries([.. request.EntryIds]).ToListAsync(cancellationToken)).ForEach(line => line.EraseDetails());
        return Result.Done;
    }
}
