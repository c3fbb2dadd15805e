using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Statements;
using Mila.Modules.Tests.Statements.Generated;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Books;

public sealed class BookProperties
{
    private const decimal Opening = 5000;

    /// <summary>The books begin at any moment, and between the files a treasurer decides, undoes, files and takes cash.</summary>
    [Fact]
    public Task Any_statements_in_any_order_lead_to_the_closing_balance_and_fee_income_equals_the_ledgers() =>
        GeneratedYear.ForAllAsync(async steps =>
        {
            await using var year = await GeneratedYear.CreateAsync(steps);
            var club = year.Club;
            decimal Before(TrueEntry first) => Opening + year.Entries.TakeWhile(entry => entry.Day < first.Day).Sum(entry => entry.Amount);
            var files = year.Parts().Select(part => BankExport.Write(year.Format, part, Before(part[0])))
                .Append(BankExport.Details(year.Entries))
                .OrderBy(_ => year.Random.Next())
                .ToList();
            var beginning = year.Random.Next(files.Count);

            foreach (var (index, file) in files.Index())
            {
                await (index == beginning ? BeginAsync(year) : Task.CompletedTask);
                await year.ImportAsync(file);
                await WorkAsync(year);
            }

            var bank = (await club.SendAsync(new ListAccounts()))[0];
            var entries = await club.EntriesAsync();
            var standing = await club.SendAsync(new GetYearStanding(2025));
            Assert.Equal(
                year.Entries.Select(entry => (entry.Day, entry.Amount)).Order(),
                entries.Where(entry => entry.AccountId == bank.Account.Id).Select(entry => (entry.Date, entry.Amount)).Order());
            Assert.Equal(Opening + year.Entries.Sum(entry => entry.Amount), bank.Balance);
            Assert.All(bank.Checks, check => Assert.Equal(0, check.Difference));
            Assert.Equal(year.Format == ExportFormat.Mt940, bank.Checks.Count > 0);
            Assert.All(entries, entry => Assert.Equal(entry.Amount, entry.Parts.Sum(part => part.Amount)));
            Assert.Equal(standing.FeesInLedgers, standing.FeesInBooks);
        });

    // Only MT940 is written with balances, from which Mila takes the opening one.
    private static async Task BeginAsync(GeneratedYear year)
    {
        await year.Club.BeginBooksAsync("2025-07-01");
        if (year.Format != ExportFormat.Mt940)
        {
            var present = (await year.Club.SendAsync(new GetBooks())).Accounts.FirstOrDefault(account => account.Kind == AccountKind.Bank);
            await year.Club.SendAsync(new SaveAccount(present?.Id, new() { Iban = BankExport.Account, OpeningBalance = Opening }));
        }
    }

    private static async Task WorkAsync(GeneratedYear year)
    {
        var (club, random) = (year.Club, year.Random);
        var member = year.Members[random.Next(GeneratedYear.Size)].Id;
        var transfers = (await club.LinesAsync()).FindAll(line => line is { Amount: > 0, RunId: null, IsBatch: false, IsPaired: false });
        if (transfers.Count > 0 && transfers[random.Next(transfers.Count)] is var chosen)
        {
            _ = await club.TryAsync(new ReviewLine(chosen.Id, chosen.IsWaiting ? LineAction.Book : LineAction.Undo, [member]));
        }

        var cash = await club.TryAsync(new RecordPayment(member, new(random.Next(1, 200), Method: PaymentMethod.Cash)));
        if (!cash.Failed && random.Next(3) == 0)
        {
            _ = await club.TryAsync(new ReversePayment(member, cash.Value));
        }

        if (await club.TryAsync(new ListUnfiled(new())) is { Failed: false } unfiled
            && unfiled.Value.Items.FirstOrDefault(group => group.Proposal is not null && !group.Entries[0].MayBeFee) is { } alike)
        {
            await club.SendAsync(new FileEntries([.. alike.Entries.Select(entry => entry.Id)], alike.Proposal!.Filing.CategoryId));
        }
    }
}
