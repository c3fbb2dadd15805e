using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Membership.Register.Application.Contacts;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Modules.Tests.Books;

/// <summary>A charity with a tax notice of 15 March 2021 and made-up forms.</summary>
public abstract class DonationsTest : BooksTest
{
    private Guid _cashBox;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _cashBox = await Club.AddCashBoxAsync(opening: 1000);
        await Club.SendAsync(new ChangeSettings(new Dictionary<string, string?>
        {
            ["members.email_policy"] = "optional_shared",
            ["club.street"] = "Am Anger 1",
            ["club.city"] = "Lüneburg",
            ["donations.purpose"] = "Förderung der Kunst",
            ["donations.tax_office"] = "Lüneburg-Süd",
            ["donations.tax_number"] = "33/270/01234",
            ["donations.notice_date"] = "2021-03-15",
            ["donations.single_form"] = "# Einzeln [nummer]\n[name], [anschrift]: [betrag] ([betrag_in_worten]) am [tag], [art], "
                + "Verzicht: [verzicht]. [zweck], [finanzamt], [steuernummer], [bescheiddatum]. [ort], [datum]",
            ["donations.collective_form"] = "# Gesammelt [number]\n[donor], [address]: [amount], [period], [kind], Verzicht: [waiver].",
        }));
    }

    private protected Task<Guid> AddDonorAsync(string name = "Ilka Roth", string? email = null, string? left = null) =>
        Club.AddMemberAsync(name, "2025-01-01", left, new() { Street = "Mühlweg", HouseNumber = "2", City = "Celle", Email = email });

    private protected Task<Guid> AddFirmAsync(string name, string country = "DE") =>
        Club.SendAsync(new SaveContact(null, new() { Organisation = name, Street = "Ring", City = "Wels", Country = country }));

    /// <returns>The id of the entry's part.</returns>
    private protected async Task<Guid> GiveAsync(Guid? donor, decimal amount = 400, string on = "2025-07-01")
    {
        var entry = await Club.TypeEntryAsync(_cashBox, on, amount, StandardCategory.Gifts, "Spende", donor);
        return (await Club.SendAsync(new GetEntry(entry))).Entry.Parts.Single().Id;
    }

    private protected Task<IReadOnlyList<DonationReceipt>> IssueYearAsync() => Club.SendAsync(new IssueYearReceipts(new(2025)));

    private protected async Task<string> TextAsync(DonationReceipt receipt) =>
        await TextOfAsync(await Club.SendAsync(new GetReceiptFile(receipt.Id)));

    private protected async Task<byte[]> BytesAsync(DonationReceipt receipt) =>
        await (await Club.SendAsync(new GetReceiptFile(receipt.Id))).BytesAsync();

    private protected async Task AllowMailAsync()
    {
        await Club.EnableMailAsync();
        await Club.SetAsync("donations.machine_made", "true");
    }
}
