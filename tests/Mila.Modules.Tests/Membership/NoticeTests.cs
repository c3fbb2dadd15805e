using Mila.Membership.Leaving.Application;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Trust;
using Mila.Payments.Invoices.Application;

namespace Mila.Modules.Tests.Membership;

/// <summary>Ilka pays 30.00 a quarter since April. The rule is one month to the end of a half-year, and today is 15 June 2025.</summary>
public sealed class NoticeTests : ClubTest
{
    private const string Address = "ilka@example.org";

    private static readonly DateOnly Today = Day("2025-06-15");
    private static readonly DateOnly YearsEnd = Day("2025-12-31");

    private Guid _ilka;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.EnableMailAsync();
        await Club.SetAsync("members.notice_to", "half_year");
        await Club.SetAsync("members.notice_length", "1");
        await Club.AddFeeTypeAsync("Aktive", 30, Interval.Quarterly);
        _ilka = await Club.AddMemberAsync("Ilka Roth", "2025-04-01", more: new() { Email = Address });
    }

    [Theory]
    [InlineData("2025-05-31", "2025-06-30", 30)]
    [InlineData("2025-06-01", "2025-12-31", 90)]
    public async Task Mila_proposes_the_last_day_and_says_what_is_owed_up_to_it(string received, string lastDay, int owed)
    {
        var outcome = (await Club.SendAsync(new PreviewNotice(_ilka, ReceivedOn: Day(received)))).Outcome!;

        Assert.Equal((Day(lastDay), owed), (outcome.LastDay, outcome.Costs.Sum));
    }

    [Fact]
    public async Task What_was_said_to_be_owed_is_what_gets_billed()
    {
        var child = await Club.AddMemberAsync("Nele Roth", "2025-04-01");
        await Club.AddHouseholdAsync(_ilka, [_ilka], [child]);
        await Club.SendAsync(new RecordPayment(_ilka, new(70)));
        var said = (await Club.SendAsync(new PreviewNotice(child))).Outcome!.Costs;
        var itemsBefore = await Club.CyclesAsync(child);

        await Club.SendAsync(new ConfirmNotice(child, null, Today, YearsEnd));
        Assert.Equal(itemsBefore, await Club.CyclesAsync(child));
        Assert.Equal(0, (await Club.RunAsync("fees", "generate", "--until", "2025-12-31")).ExitCode);

        var open = await Club.SendAsync(new GetOpenItemsOfMember(child));
        Assert.Equal((open.Sum(item => item.Outstanding), "Ilka Roth"), (said.Sum, said.Payer));
        Assert.InRange(said.Sum, 50, 60);
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("2025-12-31", false)]
    public async Task A_payer_is_told_what_the_household_owes_and_that_they_go_on_paying(string? childLeaves, bool staysPayer)
    {
        await Club.AddHouseholdAsync(_ilka, [_ilka], [await Club.AddMemberAsync("Nele Roth", "2025-04-01", childLeaves)]);
        await Club.SendAsync(new RecordPayment(_ilka, new(10)));

        await Club.SendAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd) { ByMail = true });

        var text = (await Club.MailToAsync(Address)).Single().Text;
        Assert.Matches("(?s)80[.,]00.+(household|Haushalt).+90[.,]00", text);
        Assert.Equal(staysPayer, text.Contains("go on paying") || text.Contains("weiterhin"));
    }

    [Fact]
    public async Task A_waiting_notice_does_not_put_off_an_earlier_exit_that_was_set_meanwhile()
    {
        await Club.SendAsync(new GiveNotice(_ilka));
        await Club.SendAsync(new UpdateMember(_ilka, new() { ExitDate = Day("2025-06-30") }));

        var outcome = (await Club.SendAsync(new PreviewNotice(_ilka))).Outcome!;

        Assert.Equal((Day("2025-06-30"), 30), (outcome.LastDay, outcome.Costs.Sum));
    }

    [Fact]
    public async Task The_question_names_a_later_day_than_stands_and_a_letter_without_an_address()
    {
        await Club.SendAsync(new UpdateMember(_ilka, new() { ExitDate = Day("2025-06-30") }));

        var question = await (await Club.SignedInClientAsync()).SubmitAsync(
            $"/members/{_ilka}/notice", ("ReceivedOn", "2025-06-15"), ("shownReceipt", "2025-06-15"), ("LastDay", "2025-12-31"));

        Assert.Matches("(?s)later than the one that was set.+no postal address", await question.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Clearing_the_exit_date_stops_the_unsent_confirmation()
    {
        await Club.SendAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd) { ByMail = true });

        await Club.SendAsync(new UpdateMember(_ilka, new() { ExitDate = (DateOnly?)null }));

        Assert.Empty(await Club.MailToAsync(Address));
    }

    [Fact]
    public async Task An_invoiced_cycle_after_the_last_day_is_not_asked_for()
    {
        await Club.OpenBankAccountAsync();
        await Club.SendAsync(new GenerateCycles(Day("2025-07-01")));
        await Club.SendAsync(new CreateInvoices(new()));

        var costs = (await Club.SendAsync(new PreviewNotice(_ilka, LastDay: Day("2025-06-30")))).Outcome!.Costs;

        Assert.Equal((30, 30), (costs.Sum, costs.BilledBeyond));
    }

    [Fact]
    public async Task A_fee_year_from_July_ends_in_June()
    {
        await Club.SetAsync("members.notice_to", "fee_year");
        await (await Club.ApiAsync()).CallAsync(
            "POST fee-types", """{"name": "Saison", "amount": "60.00", "interval": "yearly", "year_starts": 7, "is_default": true}""");

        var preview = await Club.SendAsync(new PreviewNotice(await Club.AddMemberAsync("Jost Weidner", "2024-07-01")));

        Assert.Equal((Day("2026-06-30"), 120m), (preview.Outcome!.LastDay, preview.Outcome.Costs.Sum));
    }

    [Fact]
    public async Task A_confirmation_sets_the_exit_and_names_day_and_sum_by_mail_and_on_paper()
    {
        var notice = await Club.SendAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd) { ByMail = true });

        using var pdf = UglyToad.PdfPig.PdfDocument.Open(await (await Club.SendAsync(new PrintConfirmation(_ilka, notice))).BytesAsync());
        Assert.Equal(YearsEnd, (await Club.MemberAsync(_ilka)).ExitDate);
        Assert.All(
            [(await Club.MailToAsync(Address)).Single().Text, pdf.GetPage(1).Text], text => Assert.Matches("(?s)31.+2025.+90[.,]00", text));
    }

    [Fact]
    public async Task A_notice_is_confirmed_once()
    {
        var confirm = new ConfirmNotice(_ilka, null, Today, YearsEnd) { ByMail = true };
        await Club.SendAsync(confirm);

        Assert.Equal("notice_confirmed", (await Club.RefusalAsync(confirm)).Code);
        Assert.Single(await Club.MailToAsync(Address));
    }

    [Theory]
    [InlineData("2025-06-16", "2025-12-31", "received_on")]
    [InlineData("2025-06-15", "2025-03-31", "last_day")]
    [InlineData("2025-06-15", "2052-12-31", "last_day")]
    public async Task An_impossible_day_is_refused_at_its_field(string received, string lastDay, string field) =>
        Assert.Equal(field, (await Club.RefusalAsync(new ConfirmNotice(_ilka, null, Day(received), Day(lastDay)))).Field);

    [Fact]
    public async Task Without_an_address_a_confirmation_by_mail_is_refused()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.SendAsync(new UpdateMember(_ilka, new() { Email = (string?)null }));

        Assert.Equal("no_mail", (await Club.RefusalAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd) { ByMail = true })).Code);
    }

    [Fact]
    public async Task A_members_own_notice_ends_nothing_until_the_staff_confirm_it_and_keeps_its_day()
    {
        Club.SetTime("2025-05-31 23:00");
        var given = await Club.SendAsync(new GiveNotice(_ilka, Reason: LeavingReason.Moved), await Club.SelfAsync(_ilka));
        Club.SetTime("2025-06-15 10:00");
        Assert.Equal((null, 1), ((await Club.MemberAsync(_ilka)).ExitDate, await Club.SendAsync(new CountWaitingNotices())));

        var preview = await Club.SendAsync(new PreviewNotice(_ilka));
        var confirmed = await Club.SendAsync(new ConfirmNotice(_ilka, null, preview.ReceivedOn, preview.Outcome!.LastDay));

        Assert.Equal((given, Day("2025-06-30")), (confirmed, (await Club.MemberAsync(_ilka)).ExitDate));
    }

    [Fact]
    public async Task A_member_gives_notice_once_not_too_early_and_not_for_others()
    {
        var (self, other) = (await Club.SelfAsync(_ilka), await Club.AddMemberAsync("Jost Weidner"));

        Assert.Equal("too_early", (await Club.RefusalAsync(new GiveNotice(_ilka, LastDay: Day("2025-06-30")), self)).Code);
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new GiveNotice(other), self));
        await Club.SendAsync(new GiveNotice(_ilka), self);
        Assert.Equal("notice_waits", (await Club.RefusalAsync(new GiveNotice(_ilka), self)).Code);
    }

    [Fact]
    public async Task An_adult_gives_notice_for_a_child_but_not_for_a_partner()
    {
        var (partner, child) = (await Club.AddMemberAsync("Udo Roth"), await Club.AddMemberAsync("Nele Roth"));
        await Club.AddHouseholdAsync(_ilka, [_ilka, partner], [child]);
        var self = await Club.SelfAsync(_ilka);

        Assert.False((await Club.TryAsync(new GiveNotice(child), self)).Failed);
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new GiveNotice(partner), self));
    }

    [Fact]
    public async Task A_member_withdraws_a_notice_only_while_it_waits()
    {
        var self = await Club.SelfAsync(_ilka);
        await Club.SendAsync(new WithdrawNotice(_ilka, await Club.SendAsync(new GiveNotice(_ilka), self)), self);
        var confirmed = await Club.SendAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd));

        Assert.Equal("notice_confirmed", (await Club.RefusalAsync(new WithdrawNotice(_ilka, confirmed), self)).Code);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("2026-06-30")]
    public async Task Withdrawing_returns_to_the_exit_date_before_and_stops_the_unsent_confirmation(string? before)
    {
        DateOnly? earlier = before is null ? null : Day(before);
        await Club.SendAsync(new UpdateMember(_ilka, new() { ExitDate = earlier }));
        var notice = await Club.SendAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd) { ByMail = true });

        await Club.SendAsync(new WithdrawNotice(_ilka, notice));

        Assert.Equal(earlier, (await Club.MemberAsync(_ilka)).ExitDate);
        Assert.Empty(await Club.MailToAsync(Address));
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new WithdrawNotice(_ilka, notice))).Kind);
    }

    [Fact]
    public async Task A_notice_follows_an_exit_date_that_is_corrected_and_goes_when_that_is_cleared()
    {
        await Club.SendAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd));

        await Club.SendAsync(new UpdateMember(_ilka, new() { ExitDate = Day("2025-09-30") }));
        Assert.Equal(Day("2025-09-30"), (await NoticesAsync()).Single(row => row.Holds).Notice.LastDay);

        await Club.SendAsync(new UpdateMember(_ilka, new() { ExitDate = (DateOnly?)null }));
        Assert.Empty(await NoticesAsync());
    }

    [Fact]
    public async Task Leaving_one_group_ends_that_place_and_owes_only_its_fee()
    {
        var group = await Club.AddGroupAsync("Handball");
        await (await Club.ApiAsync()).CallAsync(
            "POST fee-types", $$"""{"name": "Halle", "amount": "7.00", "interval": "monthly", "group_id": "{{group}}"}""");
        await Club.SendAsync(new SetPlace(group, _ilka, new(Day("2025-06-01"))));

        Assert.Equal(49, (await Club.SendAsync(new PreviewNotice(_ilka, group))).Outcome!.Costs.Sum);
        var notice = await Club.SendAsync(new ConfirmNotice(_ilka, group, Today, YearsEnd));
        Assert.Equal((YearsEnd, null), (await LastDayInGroupAsync(), (await Club.MemberAsync(_ilka)).ExitDate));

        await Club.SendAsync(new WithdrawNotice(_ilka, notice));
        Assert.Null(await LastDayInGroupAsync());
    }

    [Fact]
    public async Task Nobody_leaves_a_group_that_they_are_not_in() => Assert.Equal(
        "not_in_group", (await Club.RefusalAsync(new ConfirmNotice(_ilka, await Club.AddGroupAsync("Chor"), Today, YearsEnd))).Code);

    [Fact]
    public async Task Reasons_count_in_the_year_of_the_exit_also_after_a_rejoining()
    {
        var (back, dead) = (await Club.AddMemberAsync("Jost Weidner", "2020-01-01"), await Club.AddMemberAsync("Udo Tiede", "2020-01-01"));
        await Club.AddMemberAsync("Rena Tiede", "2020-01-01", "2025-03-31");
        await Club.SendAsync(new ConfirmNotice(back, null, Day("2024-05-01"), Day("2024-06-30")) { Reason = LeavingReason.Moved });
        await Club.SendAsync(new RejoinMember(back, Day("2025-01-01")));
        await Club.SendAsync(new ConfirmNotice(back, null, Today, YearsEnd) { Reason = LeavingReason.Cost });
        await Club.SendAsync(new ConfirmNotice(dead, null, Today, YearsEnd) { Reason = LeavingReason.AgeOrHealth });
        await Club.SendAsync(new SetDeath(dead, Today));
        await Club.SendAsync(new GiveNotice(_ilka, Reason: LeavingReason.Time));

        var counts = await Club.SendAsync(new CountExitReasons());

        Assert.Equal("2024 Moved 1, 2025 NotGiven 1, 2025 Cost 1, 2025 Death 1", string.Join(", ", counts.Select(Describe)));
        static string Describe(ExitCount cell) => $"{cell.Year} {cell.Reason} {cell.Count}";
    }

    [Fact]
    public async Task A_notice_is_in_the_history_and_the_export_and_goes_with_the_erasure()
    {
        await Club.SendAsync(new ConfirmNotice(_ilka, null, Today, YearsEnd) { Reason = LeavingReason.AgeOrHealth });
        var admin = await Club.SignedInClientAsync();
        Assert.Contains("Age or health", await admin.GetStringAsync($"/members/{_ilka}?tab=history"));
        Assert.Contains("Age or health", await admin.GetStringAsync($"/members/{_ilka}/personal-data?handler=Json"));

        await Club.SendAsync(new ErasePersonalData(_ilka));

        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains("Gesundheit") || row.Contains("age_or_health"));
    }

    [Fact]
    public async Task The_first_of_two_waiting_notices_passes_to_the_member_who_stays_in_a_merge()
    {
        var twin = await Club.AddMemberAsync("Ilka Roth", "2025-04-01");
        var first = await Club.SendAsync(new GiveNotice(twin));
        await Club.SendAsync(new GiveNotice(_ilka));

        await Club.SendAsync(new MergeMembers(_ilka, twin));

        Assert.Equal(first, (await NoticesAsync()).Single().Notice.Id);
    }

    private Task<IReadOnlyList<NoticeRow>> NoticesAsync() => Club.SendAsync(new ListNoticesOfMember(_ilka));

    private async Task<DateOnly?> LastDayInGroupAsync() => (await Club.SendAsync(new ListPlacesOfMember(_ilka))).Single().Place.Until;
}
