using System.Net;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Modules.Tests.Statements;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Files.Store;

namespace Mila.Modules.Tests.Books;

public sealed class FilingTests : BooksTest
{
    [Fact]
    public async Task Entries_that_are_alike_are_proposed_what_the_last_got_and_take_it_together()
    {
        await ImportAsync(
            Paid(80, "Nutzung Januar 2025 Nr. 17", on: "2025-01-03"),
            Paid(80, "Nutzung Februar 2025 Nr. 31", on: "2025-02-03"),
            Paid(95, "Nachzahlung", on: "2025-03-03"),
            Paid(80, "Nutzung Mai 2025", "Stadtkasse", "2025-05-03"),
            Paid(12, "Noten", "Musikhaus", "2025-06-03"));
        var rent = await Club.CategoryAsync(StandardCategory.Rent);
        var group = await Club.AddGroupAsync("Chor");
        await Club.SendAsync(new ChangeEntry((await EntryAsync(1)).Id, new() { CategoryId = rent, Sphere = 3, GroupId = group }));

        var groups = (await Club.SendAsync(new ListUnfiled(new()))).Items;
        var click = new FileEntries([.. groups[0].Entries.Select(entry => entry.Id)], rent);

        Assert.Equal(
            [(2, ProposalReason.SameParty), (1, ProposalReason.SameWords), (1, null)],
            groups.Select(each => (each.Entries.Count, each.Proposal?.Reason)));
        Assert.Equal((2, 0), (await Club.SendAsync(click), await Club.SendAsync(click)));
        Assert.Equal(new(rent, Sphere.Purpose, new(group, "Chor")), (await EntryAsync(3)).Parts[0].Filing);
        Assert.Equal(2, await Club.SendAsync(click with { CategoryId = null, Replaces = true }));
        Assert.Equal(4, (await Club.SendAsync(new GetBooks())).Unfiled);
    }

    [Fact]
    public async Task An_entry_that_is_filed_no_longer_waits_for_a_member()
    {
        await ImportAsync(TestBank.Entry(250, "Spende Sommerfest", "Bäckerei am Markt"));

        await FileAsync(1, StandardCategory.Gifts);

        Assert.Equal(LineState.SetAside, Assert.Single(await Club.LinesAsync()).State);
        Assert.Null((await EntryAsync(1)).WaitingLineId);
    }

    [Fact]
    public async Task A_split_must_add_up_and_may_hold_what_was_deducted()
    {
        await ImportAsync(TestBank.Entry(97, "Auszahlung", "Spendenportal"));
        var id = (await EntryAsync(1)).Id;
        var gift = await PartAsync(100, StandardCategory.Gifts);

        var refusal = await Club.RefusalAsync(new ChangeEntry(id, new() { Parts = [gift] }));
        await Club.SendAsync(new ChangeEntry(id, new() { Parts = [gift, await PartAsync(-3, StandardCategory.BankCharges)] }));

        Assert.Equal("The parts come to €100.00, but €97.00 is to be split. The difference is €3.00.", $"{refusal.Message}");
        Assert.Equal([false, true], (await EntryAsync(1)).PartsByHand.Select(part => part.IsExpense));
        await AssertRefusedAsync("not_typed", new ChangeEntry(id, new() { Amount = 100 }));
    }

    [Fact]
    public async Task An_old_form_does_not_undo_a_newer_change()
    {
        await ImportAsync(Paid(80, "Halle"));
        var shown = await EntryAsync(1);

        await FileAsync(1, StandardCategory.Rent);

        await AssertRefusedAsync("entry_changed", new ChangeEntry(shown.Id, new() { Text = "Mai" }) { Seen = shown.Stamp });
    }

    [Fact]
    public async Task A_cash_box_is_never_negative_on_any_day()
    {
        var box = await Club.AddCashBoxAsync(50);
        var income = await Club.TypeEntryAsync(box, "2025-03-01", 100, StandardCategory.Sales);
        await Club.TypeEntryAsync(box, "2025-04-01", -150, StandardCategory.Goods);
        await Club.TypeEntryAsync(box, "2025-05-01", 500, StandardCategory.Sales);

        var refusal = await Club.RefusalAsync(new AddEntry(new() { AccountId = box, Date = Day("2025-02-01"), Amount = -0.01m }));

        Assert.Contains("would be €0.01 short on", $"{refusal.Message}");
        await AssertRefusedAsync("negative_cash", new ChangeEntry(income, new() { Date = Day("2025-04-02") }));
        await AssertRefusedAsync("negative_cash", new CorrectEntry(income, []));
        await AssertRefusedAsync("negative_cash", new SaveAccount(box, new() { OpeningBalance = 49 }));
        Assert.Equal(3, (await Club.EntriesAsync()).Count);
    }

    [Fact]
    public async Task A_typed_entry_is_cancelled_once_by_a_new_one_and_stays_visible()
    {
        var id = await Club.TypeEntryAsync(await Club.AddCashBoxAsync(50), "2025-03-01", -20, category: null);

        await Club.SendAsync(new CorrectEntry(id, []));

        await AssertRefusedAsync("corrected", new CorrectEntry(id, []));
        Assert.Equal(["2025-03-01 -20.00: -20.00 ?", "2025-03-01 20.00: 20.00 ?"], await Club.JournalAsync());
        var standing = await Club.SendAsync(new GetYearStanding(2025));
        Assert.Equal((0, 0), (standing.Unfiled, standing.WithoutVoucher));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Cash_that_is_paid_in_is_counted_once_whichever_comes_first(bool isStatementFirst)
    {
        var box = await Club.AddCashBoxAsync(300);
        var bank = await Club.SendAsync(new SaveAccount(null, new() { Iban = "DE02 3006 0601 0002 4746 89" }));
        Task StatementAsync() => ImportAsync(TestBank.Entry(200, "Bareinzahlung", on: "2025-07-03"));

        await (isStatementFirst ? StatementAsync() : Task.CompletedTask);
        var move = await Club.SendAsync(new MoveMoney(box, bank, 200, Day("2025-07-01")));
        await StatementAsync();

        Assert.Equal(["2025-07-01 -200.00: -200.00 Move", "2025-07-03 200.00: 200.00 Move"], await Club.JournalAsync());
        Assert.Empty(await Club.LinesAsync(LineState.Waiting));
        await AssertRefusedAsync("is_move", new CorrectEntry(move, [await PartAsync(-10, StandardCategory.Move)]));
        await Club.SendAsync(new CorrectEntry(move, []));
        Assert.Equal([200, 300], (await Club.SendAsync(new ListAccounts())).Select(account => account.Balance));
        Assert.Equal("2025-07-03 200.00: 200.00 ?", (await Club.JournalAsync())[^1]);
    }

    [Fact]
    public async Task A_typed_bank_entry_is_joined_only_with_a_statements_entry_that_shares_a_word()
    {
        var bank = await Club.SendAsync(new SaveAccount(null, new() { Kind = AccountKind.Bank }));
        await Club.TypeEntryAsync(bank, "2025-07-01", 120, StandardCategory.Grants, "Zuschuss für Roth");

        await ImportAsync(
            FeeOf(await AddMemberAsync("Ilka Roth")),
            TestBank.Entry(120, "Erstattung", "Allianz"),
            TestBank.Entry(120, "Zuschuss", "Stadtkasse", on: "2025-07-04"));

        Assert.Equal(
            ["2025-07-01 120.00: 120.00 Fees", "2025-07-01 120.00: 120.00 ?", "2025-07-04 120.00: 120.00 Grants"],
            await Club.JournalAsync());
    }

    [Theory]
    [InlineData("PayPal Europe", false)]
    [InlineData("MUELLER, OMA", true)]
    public async Task A_donor_is_proposed_again_only_where_they_are_the_party(string party, bool isProposed)
    {
        var oma = await Club.AddContactAsync("Oma Müller");
        await ImportAsync(TestBank.Entry(400, "Spende", party, TestBank.Iban), TestBank.Entry(500, "Spende", party, TestBank.Iban));
        var gifts = await Club.CategoryAsync(StandardCategory.Gifts);
        await Club.SendAsync(new ChangeEntry((await EntryAsync(1)).Id, new() { CategoryId = gifts, PersonId = oma }));
        var page = await PageAsync("/books/unfiled");

        await Club.SendAsync(new FileEntries([(await EntryAsync(2)).Id], gifts));

        Assert.Equal((isProposed, isProposed), (page.Contains("Oma Müller"), (await EntryAsync(2)).Parts[0].PersonId == oma));
    }

    [Fact]
    public async Task A_voucher_is_a_photo_or_pdf_and_the_auditor_sees_which_are_missing()
    {
        await ImportAsync(Paid(80, "Halle"), Paid(12, "Noten", "Musikhaus"), FeeOf(await AddMemberAsync("Ilka Roth")));
        var id = (await EntryAsync(1)).Id;
        var auditor = TestClub.ActorWith(PermissionSet.Auditor);
        var upload = new AddVouchers(id, [IncomingFile.Of("Rechnung.pdf", "%PDF-1.4 Halle"u8.ToArray())]);

        await Club.SendAsync(upload);
        await Club.SendAsync(new TickEntries([id], []), auditor);

        await AssertRefusedAsync("duplicate_file", upload);
        await AssertRefusedAsync("no_voucher", new AddVouchers(id, [IncomingFile.Of("Foto.jpg", "<html>"u8.ToArray())]));
        var lacking = await Club.SendAsync(new ListEntries(new(Needs: EntryNeed.Voucher), new()), auditor);
        Assert.Equal("Musikhaus", Assert.Single(lacking.Items).Entry.Party);
        var file = (await Club.SendAsync(new GetEntry(id), auditor)).Vouchers[0];
        var client = await Club.SignedInClientAsync("Kassenprüfung");
        Assert.Equal("%PDF-1.4 Halle", await client.GetStringAsync($"/books/entries/{id}?handler=Voucher&file={file.Id}"));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new RemoveVoucher(id, file.Id), auditor));
    }

    [Fact]
    public async Task A_change_removes_the_auditors_tick_and_stands_in_the_history()
    {
        var id = await Club.TypeEntryAsync(await Club.AddCashBoxAsync(50), "2025-03-01", -20, StandardCategory.Office, "Papier");
        await Club.SendAsync(new TickEntries([id], []));

        await Club.SendAsync(new ChangeEntry(id, new() { Amount = -21, CategoryId = await Club.CategoryAsync(StandardCategory.Postage) }));

        Assert.Null((await EntryAsync(1)).CheckedOn);
        var page = await PageAsync($"/books/entries/{id}", "Kassenprüfung");
        Assert.All(
            ["no. 1 typed", "ticked as checked", "-€20.00 Office supplies", "-€21.00 Postage"], words => Assert.Contains(words, page));
    }

    [Fact]
    public async Task The_api_types_changes_and_lists_entries()
    {
        var api = await Club.ApiAsync("Finanzen");
        var account = await api.CallAsync("POST books/accounts", """{"name": "Kasse", "opening_balance": "100.00"}""");
        var rent = (await api.CallAsync("GET books/categories")).Body!["items"]!.AsArray().Single(each => $"{each!["number"]}" == "63100")!;

        var made = await api.CallAsync(
            "POST books/entries", $$"""{"date": "2025-03-01", "amount": "-40.00", "account_id": "{{account["id"]}}", "text": "Saal"}""");
        var changed = await api.CallAsync($"PATCH books/entries/{made["id"]}", $$"""{"category_id": "{{rent["id"]}}"}""");
        var tooMuch = await api.CallAsync($"PATCH books/entries/{made["id"]}", """{"amount": "-100.01"}""");
        var noSphere = await api.CallAsync($"PATCH books/entries/{made["id"]}", """{"sphere": 5}""");

        Assert.Equal((HttpStatusCode.Created, "1", "-40.00", "Saal"), (made.Status, made["number"], made["amount"], made["text"]));
        Assert.Equal(($"{rent["id"]}", "1"), (changed["category_id"], changed["sphere"]));
        Assert.All([tooMuch, noSphere], answer => Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status));
        Assert.Equal("1", (await api.CallAsync("GET books/entries?year=2025"))["total"]);
        Assert.Equal("0", (await api.CallAsync("GET books/entries?year=2024"))["total"]);
        Assert.Equal("60.00", (await api.CallAsync("GET books/accounts"))["items/0/balance"]);
    }
}
