using Mila.Membership.Leaving.Application;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;

namespace Mila.Modules.Tests.Meetings;

public sealed class VoterTests : MeetingTest
{
    [Fact]
    public async Task Voters_are_the_members_of_that_day_by_their_age_on_it()
    {
        await Club.SetAsync("members.future_join_dates", "true");
        await AddAsync("Just A", born: "2007-07-01");
        await AddAsync("Young B", born: "2007-07-02");
        await AddAsync("Unknown C", born: null);
        await AddAsync("Leaving D", left: "2025-07-01");
        await AddAsync("Joining E", joined: "2025-07-01");
        await AddAsync("Gone F", left: "2025-06-30");
        await AddAsync("Later G", joined: "2025-07-02");

        var meeting = await PlanAsync("2025-07-01");

        Assert.Equal(
            "A, Just: Entitled; B, Young: TooYoung; C, Unknown: Undecided; D, Leaving: Entitled; E, Joining: Entitled",
            await RightsAsync(meeting));
        Assert.Equal(new MeetingCounts(Members: 5, Entitled: 3, Undecided: 1, 0, 0, 0), await CountsAsync(meeting));
    }

    [Fact]
    public async Task A_decision_sets_the_rule_aside_until_it_is_taken_back()
    {
        var lea = await AddAsync("Lea Roth", born: "2010-01-01");
        var meeting = await PlanAsync();

        await Club.SendAsync(new DecideVote(meeting, lea, MayVote: true, "Speaks for the youth"));
        Assert.Equal("Roth, Lea: Granted", await RightsAsync(meeting));
        await Club.SendAsync(new DecideVote(meeting, lea, MayVote: null));

        Assert.Equal("Roth, Lea: TooYoung", await RightsAsync(meeting));
        var history = await (await Club.SignedInClientAsync()).GetStringAsync($"/members/{lea}?tab=history");
        Assert.Contains("Speaks for the youth", history);
    }

    [Fact]
    public async Task Deciding_for_all_without_a_birth_date_leaves_other_decisions_alone()
    {
        var denied = await AddAsync("Denied A", born: null);
        await AddAsync("Unknown B", born: null);
        await AddAsync("Young C", born: "2015-01-01");
        var meeting = await PlanAsync();
        await Club.SendAsync(new DecideVote(meeting, denied, MayVote: false));

        await Club.SendAsync(new DecideUndecidedVotes(meeting, MayVote: true));

        Assert.Equal("A, Denied: Denied; B, Unknown: Granted; C, Young: TooYoung", await RightsAsync(meeting));
    }

    [Fact]
    public async Task Arrears_are_what_is_due_and_open_on_the_day_and_not_being_collected()
    {
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        var (paid, partly) = (await AddAsync("Paid A"), await AddAsync("Partly B"));
        var (debited, late) = (await AddAsync("Debited C"), await AddAsync("Late D"));
        await Club.SendAsync(new RecordPayment(paid, new(120, Day("2025-06-01"))));
        await Club.SendAsync(new AddCharge([paid], new("Lease", 50, DueOn: Day("2025-06-02"))));
        await Club.SendAsync(new RecordPayment(partly, new(100, Day("2025-05-01"))));
        await Club.SendAsync(new RecordPayment(late, new(120, Day("2025-06-02"))));
        await Club.SendAsync(new SaveMandate(debited, new(TestBank.Iban, SignedOn: Day("2025-01-10"))));
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        var meeting = await PlanAsync("2025-06-01", excludesArrears: true);
        const string Expected = "A, Paid: Entitled; B, Partly: InArrears; C, Debited: Entitled; D, Late: InArrears";

        Assert.Equal(Expected, await RightsAsync(meeting));
        Club.SetTime("2025-07-02 12:00");
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        Assert.Equal(Expected, await RightsAsync(meeting));
        Assert.Equal(4, (await CountsAsync(await PlanAsync("2025-06-01"))).Entitled);
    }

    [Fact]
    public async Task In_a_household_an_open_fee_counts_against_the_one_whom_it_is_for()
    {
        await Club.AddFeeTypeAsync();
        var (payer, partner) = (await AddAsync("Payer A"), await AddAsync("Partner B"));
        await Club.SendAsync(new RecordPayment(payer, new(120)));
        await Club.AddHouseholdAsync(payer, [payer, partner], []);
        var meeting = await PlanAsync(excludesArrears: true);
        Assert.Equal("A, Payer: Entitled; B, Partner: InArrears", await RightsAsync(meeting));

        await Club.SendAsync(new RecordPayment(payer, new(120)));

        Assert.Equal("A, Payer: Entitled; B, Partner: Entitled", await RightsAsync(meeting));
    }

    [Fact]
    public async Task The_printed_list_has_the_voters_and_the_undecided_and_no_word_of_arrears()
    {
        await Club.AddFeeTypeAsync();
        await Club.SendAsync(new RecordPayment(await AddAsync("Łucja Quandel"), new(120)));
        await Club.SendAsync(new RecordPayment(await AddAsync("Udo Unklar", born: null), new(120)));
        await AddAsync("Otto Schuldig");

        var pages = await (await Club.SendAsync(new PrintVoters(await PlanAsync(excludesArrears: true)))).PagesAsync();

        Assert.Equal(2, pages.Count);
        Assert.All(pages, page => Assert.Contains("Voters’ list: General meeting", page));
        Assert.Contains("Entitled to vote: 1 No. Name Member number Signature 1 Quandel, Łucja 1", pages[0]);
        Assert.Contains("Unklar, Udo", pages[1]);
        Assert.DoesNotMatch("Schuldig|arrears", string.Concat(pages));
    }

    [Fact]
    public async Task Someone_checked_in_who_turns_out_to_have_left_stays_present_without_a_vote()
    {
        var anna = await AddAsync("Anna Roth");
        var meeting = await PlanAsync();
        await Club.SendAsync(new SetPresence(meeting, anna, IsPresent: true));

        await Club.SendAsync(new UpdateMember(anna, new() { ExitDate = Day("2025-05-31") }));

        Assert.Equal(new MeetingCounts(0, 0, 0, Present: 1, 0, 0), await CountsAsync(meeting));
    }

    [Fact]
    public async Task Someone_who_died_on_the_day_is_no_voter_unless_they_were_checked_in()
    {
        var (absent, present) = (await AddAsync("Absent A"), await AddAsync("Present B"));
        await AddAsync("Living C");
        var (meeting, earlier) = (await PlanAsync(), await PlanAsync("2025-06-14"));
        await Club.SendAsync(new SetPresence(meeting, present, IsPresent: true));

        await Club.SendAsync(new SetDeath(absent, Day(Today)));
        await Club.SendAsync(new SetDeath(present, Day(Today)));

        Assert.Equal("B, Present: Entitled; C, Living: Entitled", await RightsAsync(meeting));
        Assert.Equal("not_a_member", (await Club.RefusalAsync(new SetPresence(meeting, absent, IsPresent: true))).Code);
        Assert.Equal(3, (await CountsAsync(earlier)).Entitled);
    }

    [Fact]
    public async Task The_list_is_searched_filtered_and_paged()
    {
        await AddAsync("Anna Müller");
        await AddAsync("Lea Müller", born: "2015-01-01");
        await AddAsync("Timo Berg");
        var meeting = await PlanAsync();

        var found = await Club.SendAsync(new ListVoters(meeting, new(), VoterFilter.Entitled, "muell"));
        var second = await Club.SendAsync(new ListVoters(meeting, new(2, 2)));

        Assert.Equal("Müller, Anna", Assert.Single(found.Items).Name);
        Assert.Equal(("Müller, Lea", 3), (Assert.Single(second.Items).Name, second.Total));
    }
}
