using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Bookkeeping.Entries.Application;

/// <param name="Balance">With all entries.</param>
/// <param name="Checks">Of a bank account against its statements, oldest first.</param>
internal sealed record AccountStanding(
    Account Account, decimal Balance, IReadOnlyList<BalanceCheck> Checks, IReadOnlyList<Finding> Findings)
{
    /// <summary>The last day that a statement has told of.</summary>
    public DateOnly? LastStatementDay { get; init; }
}

/// <summary>Works out the accounts' balances, and keeps the rules about them.</summary>
internal sealed class Balances(BookkeepingDbContext database, BookStore store, ISender sender, UnitOfWork unitOfWork)
{
    public async Task<AccountFinder> FinderAsync(CancellationToken cancellation) => new(
        await store.AccountsAsync(cancellation),
        (await sender.Send(new GetClubIban(), cancellation)).Value,
        account => database.Add(account));

    public async Task<List<AccountStanding>> ReadAsync(BookCalendar calendar, CancellationToken cancellation)
    {
        var accounts = await store.AccountsAsync(cancellation);
        var days = await DaysAsync(accounts, cancellation);
        var statements = await StatementsAsync(cancellation);
        return accounts.ConvertAll(account =>
        {
            List<DaySum> own = [.. days[account.Id]];
            var audit = new BalanceAudit(calendar.Start, own, statements[account.Id]);
            List<Finding> findings = FirstShortage(account, own) is { } shortage
                ? [shortage]
                : audit.Findings(account.OpeningBalance, account.IsOpeningTyped);
            return new AccountStanding(
                account, account.OpeningBalance + own.Sum(day => day.Amount), audit.Checks(account.OpeningBalance), findings)
            {
                LastStatementDay = statements[account.Id].Max(statement => (DateOnly?)statement.CoversUntil),
            };
        });
    }

    /// <summary>After any change of amounts: saves it, refuses it if a cash box would be short, and lets opening balances follow.</summary>
    public async Task SettleAsync(BookCalendar calendar, IReadOnlyList<Guid> accountIds, CancellationToken cancellation)
    {
        await unitOfWork.SaveAsync(cancellation);
        var accounts = await database.Accounts.Where(account => accountIds.Contains(account.Id)).ToListAsync(cancellation);
        var boxes = accounts.FindAll(account => account.Kind == AccountKind.Cash);
        var days = await DaysAsync(boxes, cancellation);
        if (boxes.Select(box => FirstShortage(box, days[box.Id])).FirstOrDefault(found => found is not null) is { } shortage)
        {
            throw new RuleViolationException(Error.Invalid(null, "negative_cash", shortage.Text));
        }

        if (accounts.Count > boxes.Count)
        {
            await FollowStatementsAsync(calendar, cancellation);
        }
    }

    /// <summary>An opening balance that nobody has typed is the first statement's.</summary>
    public async Task FollowStatementsAsync(BookCalendar calendar, CancellationToken cancellation)
    {
        var following = await database.Accounts.Where(account => account.Kind == AccountKind.Bank && !account.IsOpeningTyped)
            .ToListAsync(cancellation);
        if (following.Count == 0 || calendar.LastClosedYear is not null)
        {
            return;
        }

        var days = await DaysAsync(following, cancellation);
        var statements = await StatementsAsync(cancellation);
        foreach (var account in following)
        {
            var audit = new BalanceAudit(calendar.Start, [.. days[account.Id]], statements[account.Id]);
            account.FollowStatements(audit.OpeningBalance() ?? 0);
        }
    }

    private static Finding? FirstShortage(Account account, IEnumerable<DaySum> days)
    {
        var balance = account.OpeningBalance;
        foreach (var day in account.Kind == AccountKind.Cash ? days : [])
        {
            balance += day.Amount;
            if (balance < 0)
            {
                return new(day.Day, Phrase.Of(
                    "“{0}” would be {1:C} short on {2:d}, and cash is never negative. Enter the money that came in before first.",
                    account.Name,
                    -balance,
                    day.Day));
            }
        }

        return null;
    }

    private async Task<ILookup<Guid, DaySum>> DaysAsync(List<Account> accounts, CancellationToken cancellation)
    {
        var ids = accounts.ConvertAll(account => account.Id);
        var days = ids.Count == 0
            ? []
            : await database.Entries.Where(entry => ids.Contains(entry.AccountId))
                .GroupBy(entry => new { entry.AccountId, entry.Date })
                .Select(day => new { day.Key.AccountId, day.Key.Date, Amount = day.Sum(entry => entry.Amount) })
                .OrderBy(day => day.Date)
                .ToListAsync(cancellation);
        return days.ToLookup(day => day.AccountId, day => new DaySum(day.Date, day.Amount));
    }

    private async Task<ILookup<Guid?, StatementBalance>> StatementsAsync(CancellationToken cancellation)
    {
        var finder = await FinderAsync(cancellation);
        var statements = (await sender.Send(new GetStatementBalances(), cancellation)).Value;
        return statements.ToLookup(statement => finder.Find(statement.Account, isByNumber: true)?.Id);
    }
}
