using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.BookFeed;

internal sealed class StatementQueries(PaymentsDbContext database, ISettings settings) :
    IHandler<FindStatementEntries, IReadOnlyList<Guid>>,
    IHandler<CountPossibleRepeats, int>,
    IHandler<GetStatementBalances, IReadOnlyList<StatementBalance>>,
    IHandler<GetClubIban, string>,
    IHandler<ReadIban, string>
{
    public async Task<Result<IReadOnlyList<Guid>>> Handle(FindStatementEntries request, CancellationToken cancellationToken)
    {
        var ids = await database.BankLines.Where(line => line.BookedOn >= request.From)
            .OrderBy(line => line.BookedOn)
            .ThenBy(line => line.Id)
            .Select(line => line.EntryId ?? line.Id)
            .ToListAsync(cancellationToken);
        return ids.Distinct().ToList();
    }

    public async Task<Result<int>> Handle(CountPossibleRepeats request, CancellationToken cancellationToken) =>
        await database.BankLines.CountAsync(
            line => line.Reason == MatchReason.MayBeKnown && line.BookedOn >= request.From && line.BookedOn <= request.Until,
            cancellationToken);

    public async Task<Result<IReadOnlyList<StatementBalance>>> Handle(GetStatementBalances request, CancellationToken cancellationToken) =>
        await database.StatementPeriods.OrderBy(period => period.FirstDay).ThenBy(period => period.LastDay).ThenBy(period => period.Id)
            .Select(period => new StatementBalance(period.Account, period.FirstDay, period.LastDay, period.Opening, period.Closing)
            {
                StatedFrom = period.StatedFrom,
                StatedUntil = period.StatedUntil,
            })
            .ToListAsync(cancellationToken);

    public Task<Result<string>> Handle(GetClubIban request, CancellationToken cancellationToken) =>
        Task.FromResult(Result.Of(settings.Get(SepaSettings.Iban)));

    public Task<Result<string>> Handle(ReadIban request, CancellationToken cancellationToken) =>
        Task.FromResult(BankNumbers.ParseIban(request.Typed));
}
