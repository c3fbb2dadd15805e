using System.Net;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Contracts;
using Mila.Membership.Linking.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Modules.Tests.Accounts;

namespace Mila.Modules.Tests.Membership;

public sealed class InvitationTests : AccountTest
{
    [Fact]
    public async Task A_members_invitation_shows_until_it_is_withdrawn_outdated_expired_or_accepted()
    {
        var (admin, id) = (await Club.SignedInClientAsync(), await Club.AddMemberAsync(more: new() { Email = Ilka }));
        Assert.Equal((0, 1), ((await InviteAsync()).InvitedAgain, (await InviteAsync()).InvitedAgain));
        Assert.Equal((true, true), await ShowsAsync());

        await PostAsync(admin, $"/members/invite?member={id}&handler=Withdraw");
        await PostAsync(admin, $"/users?id={id}&handler=WithdrawInvitation");
        Assert.Equal(((false, false), 1), (await ShowsAsync(), await TimesInHistoryAsync("Invitation withdrawn")));
        Assert.Equal(HttpStatusCode.Conflict, (await admin.GetAsync((await Club.MailToAsync(Ilka))[^1].Path)).StatusCode);

        await InviteAsync();
        await Club.SendAsync(new UpdateMember(id, new() { Email = "right@example.org" }));
        Assert.Equal((false, false), await ShowsAsync());

        await InviteAsync();
        Club.Clock.Advance(TimeSpan.FromDays(7));
        Assert.Equal((false, false), await ShowsAsync());

        await InviteAsync();
        await ChoosePasswordAsync(await BrowserAsync(), (await Club.MailToAsync("right@example.org"))[^1].Path);
        Assert.Equal((false, false), await ShowsAsync());

        Task<InvitationCounts> InviteAsync() => Club.SendAsync(new InviteMembers([id]));

        async Task<(bool OnTab, bool InList)> ShowsAsync() => (
            (await admin.GetStringAsync($"/members/{id}?tab=user")).Contains("It is open until"),
            (await admin.GetStringAsync("/users")).Contains("The invitation is open until"));
    }

    [Fact]
    public async Task An_invitation_ends_when_its_member_is_deleted_merged_or_linked_and_outlasts_other_changes()
    {
        List<Guid> ids = [];
        foreach (var name in new[] { "kept", "deleted", "merged", "linked" })
        {
            ids.Add(await Club.AddMemberAsync(more: new() { Email = $"{name}@example.org" }));
        }

        await Club.SendAsync(new InviteMembers(ids));

        await Club.SendAsync(new UpdateMember(ids[0], new() { Email = "Kept@example.org", City = "Celle" }));
        await Club.SendAsync(new DeleteMember(ids[1]));
        await Club.SendAsync(new MergeMembers(ids[0], ids[2]));
        await Club.SendAsync(new LinkMember((await Club.AddUserAsync(Ilka, "Mitglied")).UserId!.Value, ids[3]));

        Assert.Equal(["kept@example.org"], (await Club.SendAsync(new ListOpenInvitations(null))).Items.Select(open => open.Email));
    }

    [Fact]
    public async Task Invited_staff_show_as_invited_only_the_latest_link_works_and_they_are_welcomed()
    {
        var (admin, browser) = (await Club.SignedInClientAsync(), await BrowserAsync());
        await admin.SubmitAsync("/users/new", ("Email", Ilka), ("role", "Vorstand"), ("invite", "true"));
        var id = (await Club.SendAsync(new FindUser(Ilka)))!.Id;
        await PostAsync(admin, $"/users/{id}?handler=WithdrawInvitation");
        Assert.DoesNotContain("Invited<", await admin.GetStringAsync("/users"));

        await Club.SendAsync(new InviteUser(id));
        await Club.SendAsync(new InviteUser(id));
        var mails = await Club.MailToAsync(Ilka);
        Assert.Contains("Invited<", await admin.GetStringAsync("/users"));
        Assert.Equal(HttpStatusCode.Conflict, (await browser.GetAsync(mails[1].Path)).StatusCode);

        await ChoosePasswordAsync(browser, mails[2].Path);
        Assert.DoesNotContain("Invited<", await admin.GetStringAsync("/users"));
        Assert.Contains("Your role is Vorstand", await browser.GetStringAsync("/"));
        Assert.DoesNotContain("not linked", await browser.GetStringAsync("/"));
        Assert.Contains("not linked", await (await Club.SignedInClientAsync("Mitglied")).GetStringAsync("/"));
    }
}
