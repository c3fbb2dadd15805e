using System.Xml.Linq;
using Mila.Modules.Tests.Releases.Recording;
using Mila.Payments.Mandates.Application;

namespace Mila.Modules.Tests.Releases;

/// <summary>What the money club began under an earlier release goes on after the update. These reach what no fact shows.</summary>
public sealed class GoingOnTests : IAsyncLifetime
{
    private TestClub _club = null!;
    private AdminClient _admin = null!;

    public static TheoryData<string> Versions => [.. Release.Versions];

    public async ValueTask InitializeAsync() => _club = await TestClub.CreateAsync(migrated: false);

    public async ValueTask DisposeAsync()
    {
        _admin?.Dispose();
        await _club.DisposeAsync();
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_open_run_can_be_collected(string version)
    {
        await UpdateFromAsync(version);

        await SettleOpenRunAsync("Collect");

        Assert.Equal("Collected", (await _admin.RunNamedAsync(MoneyClub.OpenRun)).Status);
        Assert.Equal(["2025-01-01 120.00 paid"], await CyclesAsync(MoneyClub.InOpenRun));
        Assert.Equal(["2025-01-01 120.00 paid"], await CyclesAsync(MoneyClub.SharesMandate));
        Assert.Equal(["2025-01-01 120.00 paid"], await CyclesAsync(MoneyClub.Returned));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_next_run_leaves_out_the_open_run_and_the_blocked_mandate(string version)
    {
        await UpdateFromAsync(version);

        var mandates = await MandatesInNextRunAsync();

        Assert.Equal(["OLD-201", "OLD-202"], mandates.Except([$"M-{MoneyClub.DebitTakenBack}"]).Order());
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_change_is_reported_of_a_mandate_that_was_imported_or_is_in_the_open_run(string version)
    {
        await UpdateFromAsync(version);
        foreach (var number in new[] { "201", MoneyClub.InOpenRun })
        {
            var id = Guid.Parse($"{await _admin.MemberIdAsync(number)}");
            var signedOn = (await _club.SendAsync(new GetMandate(id))).Data!.SignedOn;
            await _club.SendAsync(new SaveMandate(id, new("DE02500105170137075030", SignedOn: signedOn)));
        }

        await SettleOpenRunAsync("Collect");
        await _club.SetAsync("club.name", "Another name");
        await BillOnAsync("2026-01-05");
        var file = await _admin.CreateDebitRunAsync("Next", "2026-02-02");

        var withNewAccount = file.Descendants().Where(element => element.Name.LocalName == "MndtRltdInf" && element.Value.Contains("SMNDA"))
            .Select(mandate => mandate.Elements().First().Value);
        Assert.Equal([$"M-{MoneyClub.InOpenRun}", "OLD-201"], withNewAccount.Distinct().Order());
        Assert.Equal(file.Texts("MndtId").Length, file.Texts("OrgnlCdtrSchmeId").Length);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Cancelling_the_open_run_frees_its_fees(string version)
    {
        await UpdateFromAsync(version);

        await SettleOpenRunAsync("Cancel");

        Assert.Contains($"M-{MoneyClub.InOpenRun}", await MandatesInNextRunAsync());
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_collected_debit_can_still_come_back(string version)
    {
        await UpdateFromAsync(version);
        var run = await _admin.RunNamedAsync("Spring");
        var file = XDocument.Parse(await _admin.ReadPageAsync($"/debits/{run.Id}?handler=File"));
        var debit = file.Texts("EndToEndId")[Array.IndexOf(file.Texts("MndtId"), $"M-{MoneyClub.Collected}")];

        await _admin.ImportStatementAsync(TestBank.Camt(TestBank.Entry(-123, endToEnd: debit, returned: "MD06", on: "2025-06-10")));

        Assert.Equal(["2025-01-01 120.00 unpaid"], await CyclesAsync(MoneyClub.Collected));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Every_entry_of_the_statement_is_already_known(string version)
    {
        await UpdateFromAsync(version);

        var report = await _admin.ImportStatementAsync(await File.ReadAllBytesAsync(new Release(version).Statement));

        Assert.Equal((8, 8), ((int)report["entries"]!, (int)report["already_known"]!));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_waiting_line_can_be_booked_for_the_suggested_member(string version)
    {
        await UpdateFromAsync(version);

        await ReviewLineAsync(await _admin.WaitingLinesAsync(), MoneyClub.SuggestedByName, "Book");

        Assert.Equal(["2025-01-01 120.00 paid"], await CyclesAsync(MoneyClub.SuggestedByName));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_booked_transfer_can_be_undone(string version)
    {
        await UpdateFromAsync(version);

        await ReviewLineAsync(await _admin.BookedLinesAsync(), MoneyClub.PaidByTransfer, "Undo");

        Assert.Equal(["2025-01-01 120.00 unpaid"], await CyclesAsync(MoneyClub.PaidByTransfer));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_return_can_be_undone_with_its_block(string version)
    {
        await UpdateFromAsync(version);

        await ReviewLineAsync(await _admin.BookedLinesAsync(), MoneyClub.Blocked, "Undo");

        Assert.Equal(["2025-01-01 120.00 paid"], await CyclesAsync(MoneyClub.Blocked));
        Assert.Null(await _admin.MandateBlockAsync(await _admin.MemberIdAsync(MoneyClub.Blocked)));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_next_reminder_is_of_the_second_level(string version)
    {
        await UpdateFromAsync(version);
        await _admin.MoveToAsync("2025-07-15 12:00");

        var page = await _admin.ReadPageAsync("/reminders?level=2");

        Assert.Contains("Kranich", page);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_import_can_be_undone(string version)
    {
        await UpdateFromAsync(version);
        var import = Assert.Single(await _admin.ListAsync("member-imports"));

        var report = await _admin.CallAsync($"POST member-imports/{import["id"]}/undo");

        Assert.Equal("3", report["removed"]);
        Assert.DoesNotContain(await _admin.MembersAsync(), member => MoneyClub.Imported.Contains((string?)member["member_number"]));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_planned_change_takes_effect(string version)
    {
        await UpdateFromAsync(version);

        await BillOnAsync("2026-04-01");

        Assert.Equal(
            ["2025-01-01 120.00 unpaid", "2026-01-01 15.00 unpaid", "2026-04-01 15.00 unpaid"], await CyclesAsync(MoneyClub.PlannedChange));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_youth_who_comes_of_age_pays_the_successor(string version)
    {
        await UpdateFromAsync(version);

        await BillOnAsync("2026-01-01");

        Assert.Equal(["2025-01-01 60.00 unpaid", "2026-01-01 120.00 unpaid"], await CyclesAsync(MoneyClub.ComesOfAge));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Credit_goes_to_the_next_cycle(string version)
    {
        await UpdateFromAsync(version);

        await BillOnAsync("2026-01-01");

        var balance = await _admin.CallAsync($"GET members/{await _admin.MemberIdAsync(MoneyClub.HasCredit)}/balance");
        Assert.Equal(("90.00", "0.00"), (balance["open_amount"], balance["credit"]));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_years_away_are_not_billed_when_the_cycles_are_regenerated(string version)
    {
        await UpdateFromAsync(version);

        await _admin.SubmitAsync($"/members/{await _admin.MemberIdAsync(MoneyClub.Rejoined)}/fee?handler=Regenerate");

        Assert.Equal(
            ["2020-01-01 120.00 paid", "2021-01-01 120.00 paid", "2025-01-01 120.00 unpaid"], await CyclesAsync(MoneyClub.Rejoined));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_deleted_cycle_stays_away_when_the_join_date_is_corrected(string version)
    {
        await UpdateFromAsync(version);

        await _admin.CallAsync($"PATCH members/{await _admin.MemberIdAsync(MoneyClub.EditedByHand)}", new { join_date = "2022-01-01" });

        Assert.Equal(
            ["2022-01-01 120.00 unpaid", "2023-01-01 120.00 unpaid", "2025-01-01 80.00 unpaid"], await CyclesAsync(MoneyClub.EditedByHand));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Regenerating_spares_the_cycle_that_was_edited_by_hand(string version)
    {
        await UpdateFromAsync(version);

        await _admin.SubmitAsync($"/members/{await _admin.MemberIdAsync(MoneyClub.EditedByHand)}/fee?handler=Regenerate");

        Assert.Contains("2025-01-01 80.00 unpaid", await CyclesAsync(MoneyClub.EditedByHand));
    }

    private async Task UpdateFromAsync(string version)
    {
        await new StoredClub(new(version), Release.MoneyClub).LoadAsync(_club);
        _admin = await AdminClient.SignInAsync(_club);
    }

    private async Task BillOnAsync(string day)
    {
        _club.SetTime($"{day} 12:00");
        await _admin.CallAsync("POST billing-runs");
    }

    private async Task SettleOpenRunAsync(string act) =>
        await _admin.SubmitAsync($"/debits/{(await _admin.RunNamedAsync(MoneyClub.OpenRun)).Id}?handler=Settle", ("act", act));

    private async Task<string[]> MandatesInNextRunAsync() => (await _admin.CreateDebitRunAsync("Next", "2025-07-15")).Texts("MndtId");

    private async Task ReviewLineAsync(List<ShownBankLine> lines, string memberNumber, string act)
    {
        var member = await _admin.MemberIdAsync(memberNumber);
        var line = lines.Single(line => line.MemberIds.Contains(member));
        await _admin.SubmitAsync("/statements?handler=Review", ("line", line.Id), ("act", act));
    }

    private async Task<List<string>> CyclesAsync(string memberNumber)
    {
        var cycles = await _admin.ListAsync($"members/{await _admin.MemberIdAsync(memberNumber)}/cycles");
        return [.. cycles.Select(cycle => $"{cycle["cycle_start"]} {cycle["amount"]} {cycle["status"]}").Order(StringComparer.Ordinal)];
    }
}
