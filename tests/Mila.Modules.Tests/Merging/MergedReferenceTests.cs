using System.Net;
using Mila.Membership.Joining.Application;
using Mila.Membership.Linking.Application;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Mail;
using Mila.Modules.Tests.Payments;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Refunds.Application;

namespace Mila.Modules.Tests.Merging;

/// <summary>What named the member who went still works after the merge.</summary>
public sealed class MergedReferenceTests : CollectingTest
{
    [Fact]
    public async Task The_old_address_leads_to_the_one_who_stays_for_those_who_may_see_them()
    {
        var (first, second, last) = (await AddMemberAsync("Anna Roth"), await AddMemberAsync("Anna Roth"), await AddMemberAsync("A Roth"));
        await Club.SendAsync(new MergeMembers(second, first));
        await Club.SendAsync(new MergeMembers(last, second));
        var (staff, member) = (await Club.SignedInClientAsync("Vorstand"), await Club.SignedInClientAsync("Mitglied"));

        var moved = (await staff.GetAsync($"/members/{first}?tab=history")).Headers.Location;

        Assert.Equal($"/members/{last}?tab=history", $"{moved}");
        Assert.Contains("has been merged with this one", await TextOfAsync(await staff.GetAsync(moved)));
        Assert.Equal(HttpStatusCode.NotFound, (await member.GetAsync($"/members/{first}")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await staff.GetAsync($"/members/{Guid.NewGuid()}")).StatusCode);
    }

    [Fact]
    public async Task The_old_number_is_found_after_its_new_holder_and_until_the_erasure()
    {
        var kept = await AddMemberAsync("Anna Roth");
        var gone = await Club.AddMemberAsync("Anna Roth", "2025-01-01", more: new() { MemberNumber = "4711" });

        await Club.SendAsync(new MergeMembers(kept, gone));
        Assert.Equal(["Anna Roth"], await Club.SearchAsync("4711"));

        await Club.SendAsync(new UpdateMember(kept, new() { City = "Ulm" }));
        await Club.AddMemberAsync("Zoe Lange", more: new() { MemberNumber = "4711" });
        Assert.Equal(["Zoe Lange", "Anna Roth"], await Club.SearchAsync("4711"));

        await Club.SendAsync(new ErasePersonalData(kept));
        Assert.Equal(["Zoe Lange"], await Club.SearchAsync("4711"));
    }

    [Fact]
    public async Task A_refund_passes_to_the_one_who_stays()
    {
        var (kept, gone) = (await AddMemberAsync("Anna Roth"), await Club.AddPayerAsync("Anna Roth"));
        await Club.SendAsync(new RecordPayment(gone, new(150)));
        await Club.SendAsync(new CreateRefundRun([new(gone, 30)]));

        await Club.SendAsync(new MergeMembers(kept, gone));

        Assert.Equal([kept], await Club.QueryAsync<Guid>("SELECT payer_id FROM payments.refunds"));
        Assert.Equal(("2025: 120.00 paid", 0m), (await Club.CyclesAsync(kept), (await Club.FeeAsync(kept)).Credit));
    }

    [Fact]
    public async Task A_join_request_an_invitation_and_drafts_of_mailings_pass_to_the_one_who_stays()
    {
        const string Address = "jule@example.org";
        await Club.EnableMailAsync();
        await Club.SetAsync("join.enabled", "true");
        await Club.SendAsync(new SubmitJoinRequest(JoinTests.Answers(Address), "client"), Actor.Anonymous);
        await Club.SendAsync(new ConfirmJoinRequest((await Club.MailToAsync(Address))[^1].Link.Query.Split('=')[1]), Actor.Anonymous);
        var request = (await Club.SendAsync(new ListJoinRequests(Decided: false, new()))).Items.Single().Id;
        var gone = await Club.SendAsync(new ApproveJoinRequest(request, new() { Email = Address, LastName = "Wiesner" }));
        var kept = await AddMemberAsync("Jule Wiesner");
        await Club.SendAsync(new InviteMembers([gone]));
        var invitation = (await Club.MailToAsync(Address))[^1].Path;
        Guid[] drafts =
        [
            await Club.SendAsync(new SaveMailing(null, "One", "Text") { MemberIds = [gone] }),
            await Club.SendAsync(new SaveMailing(null, "Both", "Text") { MemberIds = [gone, kept] }),
        ];

        await Club.SendAsync(new MergeMembers(kept, gone, new Dictionary<string, bool> { ["email"] = true }));

        Assert.Equal(kept, (await Club.SendAsync(new GetJoinRequest(request))).Request.MemberId);
        foreach (var draft in drafts)
        {
            Assert.Equal(1, (await Club.SendAsync(new PreviewMailing(draft, 0))).Recipients.Members);
        }

        var browser = (await Club.SharedServerAsync()).CreateClient();
        await browser.SubmitAsync(invitation, ("Password", TestAccounts.Password), ("RepeatedPassword", TestAccounts.Password));
        Assert.Equal([kept], await Club.QueryAsync<Guid>("SELECT id FROM membership.members WHERE user_id IS NOT NULL"));
    }

    [Fact]
    public async Task A_run_that_collected_a_cycle_twice_stays_booked_and_says_why()
    {
        var (kept, gone) = (await Club.AddPayerAsync("Anna Roth"), await Club.AddPayerAsync("Anna Roth", TestBank.OtherIban));
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        await Club.SendAsync(new MergeMembers(kept, gone));

        var refusal = await Club.RefusalAsync(new SettleDebitRun(run, RunAction.Reopen));

        Assert.Equal("collected_item_gone", refusal.Code);
        Assert.Equal(("2025: 120.00 paid", 120m), (await Club.CyclesAsync(kept), (await Club.FeeAsync(kept)).Credit));
    }
}
