using Mila.Payments.Mandates.Application;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class SharedMandateTests : CollectingTest
{
    private Guid _ilka;
    private Guid _mia;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _ilka = await Club.AddPayerAsync("Ilka Roth", reference: "FAM-1");
        _mia = await AddMemberAsync("Mia Roth");
    }

    [Fact]
    public async Task A_new_holder_and_date_given_with_a_further_child_hold_for_all_and_are_in_everyones_history()
    {
        await Club.SendAsync(new SaveMandate(_mia, new(Iban, null, "Jan Roth", "FAM-1", Day("2025-06-01"))));

        Assert.Equal(new(Iban, null, "Jan Roth", "FAM-1", Day("2025-06-01")), await MandateAsync(_ilka));
        Assert.Equal(await MandateAsync(_ilka), await MandateAsync(_mia));
        Assert.Contains("Jan Roth, 2025-06-01", await PageAsync($"/members/{_ilka}?tab=history"));
    }

    [Fact]
    public async Task What_is_left_empty_stays_however_often_it_is_saved()
    {
        var before = await MandateAsync(_ilka);

        await Club.SendAsync(new SaveMandate(_mia, new(Iban, Reference: "fam-1")));
        await Club.SendAsync(new SaveMandate(_mia, new(Iban, Reference: "fam-1")));

        Assert.Equal((before, before), (await MandateAsync(_ilka), await MandateAsync(_mia)));
        Assert.Equal("signed_on", (await Club.RefusalAsync(new SaveMandate(_mia, new(Iban, Reference: "NEW")))).Field);
    }

    [Fact]
    public async Task The_page_asks_before_it_changes_or_revives_the_others_mandate()
    {
        await Club.SendAsync(new ActOnMandate(_ilka, MandateAction.Revoke));

        var question = await PostAsync(
            $"/members/{_mia}/mandate",
            handler: null,
            ("Input.Iban", Iban),
            ("Input.Reference", "FAM-1"),
            ("Input.AccountHolder", "Jan Roth"),
            ("Input.SignedOn", "2025-06-01"));

        Assert.Matches("from Ilka Roth to Jan Roth. This also holds for 1 other member.*10 Jan 2025 to 1 Jun 2025.*revoked", question);
        Assert.True((await Club.SendAsync(new GetMandate(_ilka))).IsRevoked);
    }

    [Fact]
    public async Task An_import_keeps_a_shared_mandates_holder_and_date_and_says_so()
    {
        const string Rows = $"""
            Ben;Roth;b@example.org;01.01.2025;{Iban};Jan Roth;FAM-1;01.06.2025
            Eva;Lind;e@example.org;01.01.2025;{OtherIban};Eva Lind;L-1;01.02.2024
            Tim;Lind;t@example.org;01.01.2025;{OtherIban};Tim Lind;L-1;01.03.2024
            """;
        var first = (await ImportMembersAsync(Rows)).Messages;
        Assert.Matches("(?s)holder stays Ilka Roth.*holder stays Eva Lind", first);
        Assert.Matches("(?s)date stays 10 Jan 2025.*date stays 1 Feb 2024", first);

        Assert.Contains("holder stays Eva Lind", (await ImportMembersAsync(Rows.Split('\n', 2)[1])).Messages);
        Assert.Equal(["Eva Lind", "Ilka Roth"], await Club.QueryAsync<string>("SELECT account_holder FROM payments.mandates ORDER BY 1"));
    }
}
