using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Statements;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Files.Store;

namespace Mila.Modules.Tests.Books;

/// <summary>The people whom the books name.</summary>
public sealed class BookedPeopleTests : BooksTest
{
    [Fact]
    public async Task An_erasure_takes_the_names_out_of_a_closed_year_for_good_and_keeps_a_voucher_for_its_time()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        string[] file = [FeeOf(ilka), Paid(300, "Pauschale Ilka Roth", "I. Roth")];
        await ImportAsync(file);
        await PayCashAsync(ilka, 10);
        var allowance = (await EntryAsync(2)).Id;
        await FileAsync(2, StandardCategory.TrainerAllowance);
        await Club.SendAsync(new ChangeEntry(allowance, new() { PersonId = ilka, Text = "Training von Ilka Roth" }));
        await Club.SendAsync(new AddVouchers(allowance, [IncomingFile.Of("Nachweis.pdf", "%PDF-1.4"u8.ToArray())]));
        Assert.Contains("Trainers", await ExportAsync(ilka));
        await Club.SendAsync(new UpdateMember(ilka, new() { ExitDate = Day("2025-07-31") }));
        await CloseAsync();
        await Club.SendAsync(new PayOutCredit(ilka));

        await Club.SendAsync(new ErasePersonalData(ilka));
        await ImportAsync(file);

        Assert.All(await Club.EntriesAsync(), entry => Assert.Equal((null, null, null), (entry.Party, entry.Purpose, entry.PartyKey)));
        Assert.All(await Club.LinesAsync(), line => Assert.Null(line.Name));
        Assert.DoesNotContain("Roth", await PageAsync($"/books/entries/{allowance}"));
        foreach (var (day, files) in new[] { ("2033-12-31", 1), ("2034-01-01", 0) })
        {
            Club.SetTime($"{day} 12:00");
            await Club.SendAsync(new DeleteExpiredVouchers());
            Assert.Equal(files, (await Club.QueryAsync<Guid>("SELECT id FROM kernel.files")).Count);
        }
    }

    [Fact]
    public async Task A_donor_cannot_be_deleted_until_their_name_is_removed()
    {
        var oma = await Club.AddContactAsync();
        var id = await Club.TypeEntryAsync(await Club.AddCashBoxAsync(), "2025-03-01", 50, StandardCategory.Gifts, person: oma);
        await CloseAsync();

        await AssertRefusedAsync("in_books", new DeleteContact(oma));
        await Club.SendAsync(new NamePerson(id, (await EntryAsync(1)).Parts[0].Id, null));
        await Club.SendAsync(new DeleteContact(oma));

        await AssertRefusedAsync("unknown_person", new NamePerson(id, (await EntryAsync(1)).Parts[0].Id, oma));
    }

    [Fact]
    public async Task Two_merged_members_who_paid_in_one_entry_become_one_payer()
    {
        var (kept, gone) = (await AddMemberAsync("Ilka Roth"), await AddMemberAsync("Ilka Rot"));
        var entry = TestBank.Entry(240, "Beitrag", "Familie");
        await ImportAsync(entry);
        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: true)).Id, LineAction.Book, [kept, gone]));

        await Club.SendAsync(new MergeMembers(kept, gone));
        await ImportAsync(entry);

        Assert.Equal(["2025-07-01 240.00: 240.00 Fees"], await Club.JournalAsync());
        Assert.All((await EntryAsync(1)).Parts, part => Assert.Equal(kept, part.PersonId));
    }
}
