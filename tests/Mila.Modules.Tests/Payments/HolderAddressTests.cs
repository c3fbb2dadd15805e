using Mila.Membership.Privacy.Application;
using Mila.Modules.Tests.Trust;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;

namespace Mila.Modules.Tests.Payments;

public sealed class HolderAddressTests : CollectingTest
{
    private const string Swiss = "CH9300762011623852957";

    private static readonly BankAddress Zurich = new("Höhenweg", "7", "8001", "Zürich", "ch");

    private static MandateInput OfUncle => new(Swiss, AccountHolder: "Urs Wyss", Reference: "W-1", SignedOn: Day("2025-01-10"));

    [Fact]
    public async Task A_members_address_is_never_sent_for_another_holder_whose_own_goes_into_the_file()
    {
        var mia = await AddInAsync("Mia Roth", "Konstanz");
        await Club.SendAsync(new SaveMandate(mia, OfUncle));
        var left = Assert.Single((await Club.SendAsync(new PreviewDebitRun(July))).LeftOut);
        Assert.Contains("address of the account holder, Urs Wyss", left.Obstacle!.ToString());

        await Club.SendAsync(new SaveMandate(mia, OfUncle with { HolderAddress = Zurich }));
        Assert.Equal(["Hoehenweg78001ZuerichCH"], await AddressesInFileAsync());
    }

    [Fact]
    public async Task A_holder_who_is_a_member_gives_their_address_to_all_who_share_the_mandate()
    {
        await Club.SendAsync(new SaveMandate(await AddInAsync("Mia Roth", "Konstanz"), OfUncle));
        await Club.SendAsync(new SaveMandate(await AddInAsync("Urs Wyss", "Singen"), OfUncle));

        Assert.Equal(["SingenDE", "SingenDE"], await AddressesInFileAsync());
    }

    [Fact]
    public async Task A_club_that_banks_outside_the_EEA_needs_every_address_in_Latin_letters()
    {
        await Club.SendAsync(new SaveMandate(await AddInAsync("Urs Wyss", "北京"), OfUncle with { Iban = TestBank.Iban }));
        Assert.Null(Assert.Single((await Club.SendAsync(new PreviewDebitRun(July))).Debited).Address);

        await Club.SetAsync("sepa.iban", Swiss);
        Assert.Contains("Latin", Assert.Single((await Club.SendAsync(new PreviewDebitRun(July))).LeftOut).Obstacle!.ToString());
    }

    [Fact]
    public async Task An_address_stays_with_its_holder_until_an_empty_one_is_given()
    {
        var mia = await AddMemberAsync("Mia Roth");
        async Task<string?> CityAfterAsync(MandateInput input)
        {
            await Club.SendAsync(new SaveMandate(mia, input));
            return (await MandateAsync(mia)).HolderAddress?.City;
        }

        Assert.Equal("Zürich", await CityAfterAsync(OfUncle with { HolderAddress = Zurich }));
        Assert.Equal("Zürich", await CityAfterAsync(OfUncle));
        Assert.Null(await CityAfterAsync(OfUncle with { HolderAddress = new() }));
        Assert.Equal("Zürich", await CityAfterAsync(OfUncle with { HolderAddress = Zurich }));
        Assert.Null(await CityAfterAsync(OfUncle with { AccountHolder = "Eva Roth" }));
    }

    [Theory]
    [InlineData(null, "CH", "city", "required")]
    [InlineData("Zürich", null, "country", "required")]
    [InlineData("Zürich", "Schweiz", "country", "unknown_country")]
    [InlineData("北京", "CH", "city", "not_latin")]
    [InlineData("üüüüüüüüüüüüüüüüüü", "CH", "city", "too_long")]
    public async Task An_address_that_a_bank_would_not_take_is_refused(string? city, string? country, string field, string code)
    {
        var input = OfUncle with { HolderAddress = Zurich with { City = city, Country = country } };
        var error = await Club.RefusalAsync(new SaveMandate(await AddMemberAsync("Mia Roth"), input));

        Assert.Equal((field, code), (error.Field, error.Code));
    }

    [Fact]
    public async Task The_address_is_in_api_form_history_and_export_hidden_with_the_iban_and_gone_after_an_erasure()
    {
        var mia = await AddMemberAsync("Mia Roth");
        var put = await (await Club.ApiAsync()).CallAsync($"PUT members/{mia}/mandate", $$"""
            {"iban": "{{Swiss}}", "account_holder": "Urs Wyss", "signed_on": "2025-01-10",
             "holder_address": {"street": "Talweg", "city": "Olten", "country": "CH"} }
            """);

        Assert.Contains("Olten", put["holder_address"]);
        Assert.Contains("address: Talweg, Olten, CH", await TextOfAsync(await Club.SendAsync(new PrintMandateForm(mia))));
        Assert.Contains("Talweg, Olten, CH", await PageAsync($"/members/{mia}?tab=history"));
        Assert.Matches("holder_address\": ?\"Talweg, Olten, CH", await ExportAsync(mia));
        Assert.Null((await Club.SendAsync(new GetMandate(mia), await Club.UserAsync("Vorstand"))).Data!.HolderAddress);

        await Club.SendAsync(new ErasePersonalData(mia));
        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains("Talweg"));
    }

    private Task<Guid> AddInAsync(string name, string city) => Club.AddMemberAsync(name, "2025-01-01", more: new() { City = city });

    private async Task<string[]> AddressesInFileAsync() =>
        (await Club.DebitFileAsync(await Club.SendAsync(new CreateDebitRun(July)))).Texts("PstlAdr");
}
