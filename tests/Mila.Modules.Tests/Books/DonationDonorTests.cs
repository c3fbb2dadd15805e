using System.IO.Compression;
using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Entries.Application;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Contacts;

namespace Mila.Modules.Tests.Books;

public sealed class DonationDonorTests : DonationsTest
{
    [Fact]
    public async Task The_heirs_can_get_a_receipt_but_nothing_is_mailed_to_the_dead()
    {
        await AllowMailAsync();
        var udo = await AddDonorAsync("Udo Alt", "udo@example.org");
        var gift = await GiveAsync(udo);
        await Club.SendAsync(new SetDeath(udo, Day("2025-07-20")));

        Assert.False((await Club.SendAsync(new IssueReceipt(gift))).ByMail);
        await AssertRefusedAsync("no_donor", new IssueReceipt(await GiveAsync(null)));
        await AssertRefusedAsync("no_address", new IssueReceipt(await GiveAsync(await AddMemberAsync("Otto Ohne"))));
    }

    [Fact]
    public async Task An_erased_donors_receipt_is_kept_for_admins_for_ten_years()
    {
        var firm = await AddFirmAsync("Bäckerei Korn");
        var receipt = await Club.SendAsync(new IssueReceipt(await GiveAsync(firm)));
        var other = await Club.SendAsync(new IssueReceipt(await GiveAsync(await AddDonorAsync())));
        var open = await GiveAsync(firm);

        await Club.SendAsync(new EraseContact(firm));

        await AssertRefusedAsync("erased", new IssueReceipt(open));
        var treasurer = TestClub.ActorWith(PermissionSet.Treasurer);
        Assert.Equal("forbidden", (await Club.RefusalAsync(new GetReceiptFile(receipt.Id), treasurer)).Code);
        Assert.Equal("no_letters", (await Club.RefusalAsync(new PrintReceipts(receipt.BatchId))).Code);
        Club.SetTime("2035-12-31 12:00");
        await Club.SendAsync(new DeleteExpiredReceiptFiles());
        Assert.Contains("Bäckerei Korn", await TextAsync(receipt));
        Club.SetTime("2036-01-01 12:00");
        await Club.SendAsync(new DeleteExpiredReceiptFiles());
        Assert.Equal("not_found", (await Club.RefusalAsync(new GetReceiptFile(receipt.Id))).Code);
        Assert.NotEmpty(await BytesAsync(other));
    }

    [Fact]
    public async Task A_receipt_follows_a_merge()
    {
        var (kept, gone) = (await AddDonorAsync(), await AddDonorAsync());
        var receipt = await Club.SendAsync(new IssueReceipt(await GiveAsync(gone)));

        await Club.SendAsync(new MergeMembers(kept, gone));

        var shown = await Club.SendAsync(new GetReceipt(receipt.Id));
        Assert.Equal((kept, 0), (shown.Donor.Id, shown.GoneBack));
        await AssertRefusedAsync("nothing_to_receipt", new IssueYearReceipts(new(2025)));
    }

    [Fact]
    public async Task A_donor_with_a_cancelled_receipt_cannot_be_deleted()
    {
        var firm = await AddFirmAsync("Bäckerei Korn");
        var gift = await GiveAsync(firm);
        await Club.SendAsync(new CancelReceipt((await Club.SendAsync(new IssueReceipt(gift))).Id));
        await Club.SendAsync(new NamePerson((await EntryAsync(1)).Id, gift, null));

        await AssertRefusedAsync("has_donation_receipts", new DeleteContact(firm));
    }

    [Fact]
    public async Task With_the_books_off_nothing_is_issued_but_the_export_holds_the_receipt()
    {
        var ilka = await AddDonorAsync();
        var receipt = await Club.SendAsync(new IssueReceipt(await GiveAsync(ilka)));
        var open = await GiveAsync(ilka);

        await Club.BeginBooksAsync(start: null);

        await AssertRefusedAsync("books_off", new IssueReceipt(open));
        await AssertRefusedAsync("books_off", new CancelReceipt(receipt.Id));
        Assert.Contains("donation_receipts", await ExportAsync(ilka));
        var export = await Club.SendAsync(new ExportPersonalData(ilka, AsJson: false) { WithFiles = true });
        using var archive = new ZipArchive(new MemoryStream(await export.BytesAsync()));
        Assert.Contains(archive.Entries, entry => entry.Name.Contains(receipt.FileName));
    }
}
