using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Payments;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Books;

/// <summary>A club with a fee of 120.00 a year whose books begin with 2025, on 1 August of that year.</summary>
public abstract class BooksTest : CollectingTest
{
    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.BeginBooksAsync();
        Club.SetTime("2025-08-01 12:00");
    }

    /// <summary>Money that the club paid.</summary>
    private protected static string Paid(decimal amount, string text, string name = "Hallen GmbH", string on = "2025-07-01") =>
        TestBank.Entry(-amount, text, name, on: on).Replace("Dbtr", "Cdtr");

    private protected static string FeeOf(Guid member, decimal amount = 120, string on = "2025-07-01") =>
        TestBank.Entry(amount, PaymentReference.Of(member), "Ilka Roth", on: on);

    private protected async Task<Entry> EntryAsync(int number) => (await Club.EntriesAsync()).Single(entry => entry.Number == number);

    private protected async Task FileAsync(int number, StandardCategory category) =>
        await Club.SendAsync(new ChangeEntry((await EntryAsync(number)).Id, new() { CategoryId = await Club.CategoryAsync(category) }));

    private protected async Task<PartInput> PartAsync(decimal amount, StandardCategory category) =>
        new(amount, await Club.CategoryAsync(category));

    private protected Task<Guid> PayCashAsync(Guid member, decimal amount = 120, string on = "2025-07-01") =>
        Club.SendAsync(new RecordPayment(member, new(amount, Day(on), PaymentMethod.Cash)));

    private protected async Task UndoLineAsync() =>
        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: false)).Id, LineAction.Undo));

    private protected async Task CloseAsync()
    {
        Club.SetTime("2026-02-01 12:00");
        await Club.SendAsync(new CloseYear(2025));
    }

    private protected async Task AssertRefusedAsync<T>(string code, ICommand<T> command) =>
        Assert.Equal(code, (await Club.RefusalAsync(command)).Code);
}
