using System.Text.RegularExpressions;
using Mila.Audit.Application;
using Mila.Membership.Contracts;
using Mila.Membership.Import.Application;
using Mila.Membership.Linking.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Payments;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Invoices.Application;
using Mila.Payments.Reminders.Application;

namespace Mila.Modules.Tests.Merging;

public sealed partial class MergeTests : CollectingTest
{
    [Fact]
    public async Task The_page_previews_the_money_and_then_merges_with_the_chosen_values()
    {
        var kept = await Club.AddMemberAsync("Anna Roth", "2025-01-01", more: new() { Notes = "Sings" });
        var gone = await Club.AddMemberAsync("Anna Lange", "2024-01-01", more: new() { City = "Köln", Notes = "Swims" });
        await Club.SendAsync(new RecordPayment(kept, new(120)));
        await Club.SendAsync(new RecordPayment(gone, new(240)));
        var (client, url) = (await Club.SignedInClientAsync("Kassenwart"), $"/members/{kept}/merge/{gone}");
        (string, string)[] answers = [("take.last_name", "gone"), ("take.member_number", "gone")];

        var preview = await client.SubmitAsync(url, answers);

        var text = await TextOfAsync(preview);
        Assert.Contains("1 payment of €240.00 taken over", text);
        Assert.Contains("Adults 2025 was billed twice: €120.00 (Paid) goes, €120.00 stays", text);
        Assert.Contains("Credit after the merge: €120.00", text);
        Assert.Equal(2, (await Club.NamesAsync()).Length);

        await client.SubmitAsync(url, [.. answers, ("confirmed", Yes().Match(await preview.Content.ReadAsStringAsync()).Value)]);

        var data = await Club.MemberAsync(kept);
        Assert.Equal(("Anna Lange", "2", "Köln", "Sings\n\nSwims"), (data.DisplayName, data.MemberNumber, data.City, data.Notes));
        Assert.Equal("2024: 120.00 paid, 2025: 120.00 paid", await Club.CyclesAsync(kept));
        Assert.Equal(["Anna Lange"], await Club.SearchAsync("lange"));
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new MergeMembers(kept, gone))).Kind);
    }

    [Fact]
    public async Task No_table_names_the_one_who_went_and_the_export_and_erasure_cover_them()
    {
        var kept = await AddMemberAsync("Xaveria Roth");
        var gone = await Club.AddPayerAsync("Xaveria Quastenflosser", reference: "Q-1");
        var user = await Club.AddUserAsync("quaste@example.org", "Mitglied");
        await Club.SendAsync(new LinkMember(user.UserId!.Value, gone));
        var household = await Club.AddHouseholdAsync(gone, [gone], [await AddMemberAsync("Mia Roth")]);
        await Club.SendAsync(new SetPlace(await Club.AddGroupAsync("Choir"), gone, new()));
        await Club.SendAsync(new SendReminders(1));
        await Club.SendAsync(new CreateInvoices(new([gone])));
        await Club.SendAsync(new SettleDebitRun(await Club.SendAsync(new CreateDebitRun(July)), RunAction.Collect));
        await ImportAsync(TestBank.Entry(5, PaymentReference.Of(gone), "Xaveria Quastenflosser"));
        await ImportAsync(TestBank.Entry(7, "Spende Xaveria Quastenflosser", "Oma", bankRef: "2"));

        await Club.SendAsync(new MergeMembers(kept, gone));

        Assert.Equal(["membership.member_aliases"], await TablesHoldingAsync($"{gone}"));
        Assert.Equal(user.UserId, (await Club.SendAsync(new GetMember(kept))).UserId);
        Assert.Equal(kept, (await Club.SendAsync(new GetHousehold(household))).Payer.Id);
        Assert.Equal("Q-1", (await MandateAsync(kept)).Reference);
        Assert.Equal("2025: 120.00 paid", await Club.CyclesAsync(kept));
        var history = (await Club.SendAsync(new SearchLog(new(PageSize: 1000), SubjectId: kept))).Entries.Items;
        Assert.Equal(2, history.Count(entry => entry.English == "Member added"));
        Assert.Contains(history, entry => entry.EnglishChanges?.Contains("Merged member: Xaveria Quastenflosser (2)") == true);
        Assert.Contains("merged_members", await ExportAsync(kept));

        await Club.SendAsync(new ErasePersonalData(kept, BlanksLooseMentions: true));

        Assert.Empty(await TablesHoldingAsync("Quastenflosser"));
    }

    [Fact]
    public async Task A_transfer_with_the_old_reference_or_number_still_reaches_the_member()
    {
        var (kept, gone, last) = (await AddMemberAsync("Anna Roth"), await AddMemberAsync("Anna Roth"), await AddMemberAsync("Anna Roth"));
        await Club.SendAsync(new MergeMembers(kept, gone));
        await Club.SendAsync(new MergeMembers(last, kept));

        await ImportAsync(TestBank.Entry(20, PaymentReference.Of(gone)), TestBank.Entry(100, "Mitgliedsnummer 2"));

        Assert.Equal("2025: 120.00 paid", await Club.CyclesAsync(last));
    }

    [Theory]
    [InlineData(true, false, "2024-03-01")]
    [InlineData(false, false, "2024-03-01")]
    [InlineData(true, true, "2019-01-01")]
    public async Task The_years_between_two_memberships_are_not_billed(bool earlierStays, bool withoutBreak, string joined)
    {
        var choir = await Club.AddGroupAsync("Choir");
        var earlier = await Club.AddMemberAsync("Anna Roth", "2019-01-01", "2020-12-31", new() { GroupIds = [choir] });
        var later = await Club.AddMemberAsync("Anna Roth", "2024-03-01");
        var (kept, gone) = earlierStays ? (earlier, later) : (later, earlier);

        await Club.SendAsync(new MergeMembers(kept, gone, new Dictionary<string, bool> { ["membership"] = withoutBreak }));
        await Club.SendAsync(new GenerateCycles());

        var sheet = await Club.SendAsync(new GetMemberSheet(kept));
        Assert.Equal((Day(joined), null, withoutBreak ? 0 : 1), (sheet.Data.JoinDate, sheet.Data.ExitDate, sheet.Past.Count));
        Assert.Empty(sheet.Groups);
        Assert.Equal([2019, 2020, 2024, 2025], (await Club.FeeAsync(kept)).Cycles.Select(cycle => cycle.CycleStart.Year).Order());
    }

    [Fact]
    public async Task Overlapping_times_in_a_group_become_one_with_one_fee_and_one_admission_fee()
    {
        var tennis = await Club.AddGroupAsync("Tennis");
        await Club.SendAsync(new SaveFeeType(null, new("Tennis", 50, Interval.Yearly) { GroupId = tennis, AdmissionFee = 30 }));
        var (kept, gone) = (await Club.AddMemberAsync("Anna Roth", "2023-01-01"), await Club.AddMemberAsync("Anna Roth", "2023-01-01"));
        await Club.SendAsync(new SetPlace(tennis, kept, new(Day("2025-02-01"))));
        await Club.SendAsync(new SetPlace(tennis, gone, new(Day("2024-02-01"))));

        await Club.SendAsync(new MergeMembers(kept, gone));

        var fee = await Club.FeeAsync(kept);
        Assert.Equal((2, Day("2024-02-01"), 360 + 100 + 30), (fee.Fees.Count, fee.Fees[1].Since, fee.Open));
        await Club.SendAsync(new SetPlace(tennis, kept, new(Until: Day("2024-12-31"))));
        Assert.Equal(360 + 50 + 30, await OpenAsync());
    }

    [Fact]
    public async Task The_chosen_fee_goes_on_in_its_own_interval_and_a_moved_payment_can_be_taken_back()
    {
        var (kept, gone) = (await AddMemberAsync("Anna Roth"), await WithTypeAsync("Quarterly", 20, Interval.Quarterly));
        await Club.SendAsync(new RecordPayment(kept, new(120)));

        await Club.SendAsync(new MergeMembers(kept, gone, new Dictionary<string, bool> { ["fee"] = true }));

        var fee = await Club.FeeAsync(kept);
        Assert.Equal(("Q1 2025: 20.00 paid, Q2 2025: 20.00 paid", 80m), (TestFees.Describe(fee.Cycles), fee.Credit));
        await Club.SendAsync(new ReversePayment(kept, fee.Payments[0].ReceiptId));
        Assert.Equal((40m, 0m), (await OpenAsync(), (await Club.FeeAsync(kept)).Credit));
    }

    [Fact]
    public async Task A_double_in_the_same_household_no_longer_counts_as_a_sibling()
    {
        var family = await AddFamilyAsync();

        await Club.SendAsync(new MergeMembers(family.Mia, family.Ben));

        Assert.Equal((2, 240m), ((await Club.SendAsync(new GetHousehold(family.Id))).Members.Count, await OpenAsync()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_birth_date_that_would_be_refused_today_does_not_keep_two_members_apart(bool keptHasIt)
    {
        var field = await Club.AddFieldAsync("Born", FieldType.Date);
        var odd = await Club.AddMemberAsync("Anna Roth", "2025-01-01", more: TestMembers.With(("born", "2080-01-01")));
        await Club.SendAsync(new SaveCustomField(field.Id, new() { Meaning = FieldMeaning.BirthDate }));
        var other = await AddMemberAsync("Anna Roth");

        await Club.SendAsync(keptHasIt ? new MergeMembers(odd, other) : new MergeMembers(other, odd));

        Assert.Equal("2080-01-01", (await Club.MemberAsync(keptHasIt ? odd : other)).CustomValues[field.Id]);
    }

    [Fact]
    public async Task Of_two_mandates_the_one_signed_last_is_proposed()
    {
        var kept = await Club.AddPayerAsync("Anna Roth", reference: "OLD");
        var gone = await Club.AddPayerAsync("Anna Roth", TestBank.OtherIban, "NEW", "2025-05-01");

        await Club.SendAsync(new MergeMembers(kept, gone));

        Assert.Equal("NEW", (await MandateAsync(kept)).Reference);
        Assert.Equal(["NEW"], await Club.QueryAsync<string>("SELECT reference FROM payments.mandates"));
    }

    [Fact]
    public async Task A_debit_for_the_cycle_that_went_can_still_come_back()
    {
        var (kept, gone) = (await Club.AddPayerAsync("Anna Roth"), await Club.AddPayerAsync("Anna Roth", TestBank.OtherIban));
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        var debit = (await Club.QueryAsync<string>($"SELECT end_to_end_id FROM payments.debits WHERE payer_id = '{gone}'"))[0];
        await Club.SendAsync(new MergeMembers(kept, gone));
        Assert.Equal(120, (await Club.FeeAsync(kept)).Credit);

        await ImportAsync(TestBank.Entry(-120, endToEnd: debit, returned: "MD06"));

        Assert.Equal(("2025: 120.00 paid", 0m), (await Club.CyclesAsync(kept), (await Club.FeeAsync(kept)).Credit));
        Assert.Contains("Anna Roth", await PageAsync($"/debits/{run}"));
    }

    [Fact]
    public async Task The_only_contact_in_Vereinfacht_passes_to_the_one_who_stays()
    {
        var (kept, gone) = (await AddMemberAsync("Anna Roth"), await AddMemberAsync("Anna Roth"));
        await Club.QueryAsync<int>($"UPDATE accounting.links SET contact_id = '7' WHERE member_id = '{gone}'");

        await Club.SendAsync(new MergeMembers(kept, gone));

        Assert.Equal([$"{kept} 7"], await Club.QueryAsync<string>("SELECT member_id || ' ' || contact_id FROM accounting.links"));
    }

    [Fact]
    public async Task What_cannot_be_merged_safely_is_refused_until_its_cause_is_gone()
    {
        var (kept, gone) = (await Club.AddPayerAsync("Anna Roth"), await AddMemberAsync("Anna Roth"));
        var merge = new MergeMembers(kept, gone);
        Assert.Equal("same_member", (await Club.RefusalAsync(merge with { GoneId = kept })).Code);
        Assert.Equal("members_changed", (await Club.RefusalAsync(merge with { ExpectedStamp = "0.0" })).Code);

        var run = await Club.SendAsync(new CreateDebitRun(July));
        Assert.Contains((await Club.RefusalAsync(merge)).Code, (string[])["cycle_reserved", "open_run"]);
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Cancel));

        var invoices = await Club.SendAsync(new CreateInvoices(new([kept, gone])));
        Assert.Equal("item_invoiced", (await Club.RefusalAsync(merge)).Code);
        await Club.SendAsync(new CancelInvoice(invoices[0].Id));

        await Club.AddHouseholdAsync(kept, [kept], []);
        var household = await Club.AddHouseholdAsync(await Club.AddContactAsync(), [gone], []);
        Assert.Equal("two_households", (await Club.RefusalAsync(merge)).Code);
        await Club.SendAsync(new DissolveHousehold(household));

        await Club.SendAsync(new LinkMember((await Club.AddUserAsync("a@example.org", "Mitglied")).UserId!.Value, gone));
        Assert.Equal("link_needs_admin", (await Club.RefusalAsync(merge, await Club.UserAsync("Kassenwart"))).Code);
        var second = (await Club.AddUserAsync("b@example.org", "Mitglied")).UserId!.Value;
        await Club.SendAsync(new LinkMember(second, kept));
        Assert.Equal("two_users", (await Club.RefusalAsync(merge)).Code);
        await Club.SendAsync(new UnlinkMember(second));

        await Club.SendAsync(merge);
        Assert.Equal((120m, "a@example.org"), (await OpenAsync(), (await Club.MemberAsync(kept)).Email));
    }

    [Fact]
    public async Task Undoing_the_import_that_made_the_one_who_stays_leaves_them_alone()
    {
        await ImportMembersAsync("Anna;Roth;a@example.org;01.01.2025;;;;\nAnni;Roth;b@example.org;01.01.2025;;;;");
        var ids = await Club.QueryAsync<Guid>("SELECT id FROM membership.members ORDER BY first_name");
        await Club.SendAsync(new MergeMembers(ids[0], ids[1]));

        var report = await Club.SendAsync(new UndoImport((await Club.QueryAsync<Guid>("SELECT id FROM membership.imports"))[0]));

        Assert.Equal((0, 1), (report.Removed, report.LeftAlone.Count));
    }

    private async Task<Guid> WithTypeAsync(string name, decimal amount, Interval interval)
    {
        await Club.AddFeeTypeAsync(name, amount, interval);
        return await AddMemberAsync("Anna Roth");
    }

    private Task<List<string>> TablesHoldingAsync(string text) => Club.QueryAsync<string>($"""
        SELECT table_schema || '.' || table_name FROM information_schema.tables
        WHERE table_schema NOT IN ('pg_catalog', 'information_schema')
            AND query_to_xml(format('SELECT t::text FROM %I.%I t', table_schema, table_name), false, false, '')::text ILIKE '%{text}%'
        """);

    [GeneratedRegex("yes;[^\"]*")]
    private static partial Regex Yes();
}
