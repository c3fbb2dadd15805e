using System.Net;
using Mila.Membership.Merging.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.Modules.Tests.Import.Fees;

namespace Mila.Modules.Tests.Merging;

/// <summary>A list has brought Anna twice, once as Anni, each with what she has paid or owes.</summary>
public sealed class MergedBalanceTests : MoneyImportTest
{
    private const string Header = "Mitgliedsnummer;Vorname;Eintritt;";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await AddTypeAsync("Voll", 60, isDefault: true);
        await Club.SendAsync(new SaveFeeType(null, new("Quartal", 15, Interval.Quarterly)));
    }

    [Theory]
    [InlineData("bezahlt bis", "2025", "2025", 0, null)]
    [InlineData("bezahlt bis", "2025", "2023", 0, null)]
    [InlineData("bezahlt bis", "2023", "2024", 60, null)]
    [InlineData("Offen", "60", "60", 60, null)]
    [InlineData("Offen", "75", "75", 90, "1 charge of €15.00 is the same for both")]
    [InlineData("bezahlt bis;Guthaben", "2025;15", "2025;15", -30, "Both came with a credit of €15.00")]
    [InlineData("bezahlt bis;Guthaben", "2024;", "2025;15", -15, null)]
    [InlineData("Beitragsart;bezahlt bis", "Quartal;2024", "Voll;2025", 0, null)]
    [InlineData("Beitragsart;bezahlt bis", "Voll;2024", "Quartal;2025", 0, null)]
    [InlineData("Beitragsart;bezahlt bis", "Voll;2024", "Quartal;30.06.2025", 60, "€30.00 paid before the move is not set against")]
    public async Task What_was_paid_is_not_asked_again_and_what_is_doubtful_is_named(
        string headers, string anna, string anni, int open, string? warning)
    {
        await ImportAsync($"{Header}{headers}\n1;Anna;1.1.2024;{anna}\n2;Anni;1.1.2024;{anni}", OnPage);
        var (kept, gone) = (await IdOfAsync("Anna"), await IdOfAsync("Anni"));
        var client = await Club.SignedInClientAsync();
        var preview = WebUtility.HtmlDecode(await (await client.SubmitAsync($"/members/{kept}/merge/{gone}")).Content.ReadAsStringAsync());

        await Club.SendAsync(new MergeMembers(kept, gone));

        Assert.Equal([$"Anna {open}"], await BalancesAsync());
        Assert.Contains(warning ?? "Open after the merge", preview);
        Assert.Equal(warning?.Contains("not set against") == true, preview.Contains("not set against"));
    }

    [Fact]
    public async Task A_record_that_is_paid_up_says_nothing_of_the_years_before_it_joined()
    {
        await ImportAsync(Header + "bezahlt bis\n1;Anna;1.1.2025;2025\n2;Anni;1.1.2023;2023");

        await Club.SendAsync(new MergeMembers(await IdOfAsync("Anna"), await IdOfAsync("Anni")));

        Assert.Equal(["Anna 2023 60 paid", "Anna 2024 60 unpaid", "Anna 2025 60 paid"], await ItemsAsync());
    }

    [Fact]
    public async Task A_year_that_the_one_who_went_had_paid_ahead_is_not_asked_for()
    {
        await ImportAsync(Header + "bezahlt bis\n1;Anna;2025;2024\n2;Anni;2025;2026");
        await Club.SendAsync(new MergeMembers(await IdOfAsync("Anna"), await IdOfAsync("Anni")));

        await BillInAsync(2027);

        Assert.Equal(["Anna 2025 60 paid", "Anna 2026 60 paid", "Anna 2027 60 unpaid"], await ItemsAsync());
    }

    [Fact]
    public async Task The_same_list_imported_again_changes_no_money()
    {
        const string List = Header + "bezahlt bis;Guthaben\n1;Anna;2024;2024;\n2;Anni;2024;2025;15";
        await ImportAsync(List);
        await Club.SendAsync(new MergeMembers(await IdOfAsync("Anna"), await IdOfAsync("Anni")));

        await ImportAsync(List);

        Assert.Equal(["Anna -15"], await BalancesAsync());
    }
}
