using Mila.Browser.Tests.Support;
using Mila.Membership.Linking.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Browser.Tests;

public sealed class BoardTests : BrowserTest
{
    [Fact]
    public async Task A_member_gives_notice_on_a_phone_and_the_office_confirms_it()
    {
        await Club.EnableMailAsync();
        await Club.AddFeeTypeAsync("Aktive", 30, Interval.Quarterly);
        var ilka = await Club.AddMemberAsync("Ilka Roth", "2025-04-01", more: new() { GroupIds = [await Club.AddGroupAsync("Handball")] });
        var user = await Club.UserAsync("Mitglied");
        var member = await OnPhoneAsync("Mitglied");
        await Club.SendAsync(new LinkMember(user.UserId!.Value, ilka));
        var office = await SignInAsync();
        await office.GotoAsync("/settings/notice");
        await office.Field("at the end of a half-year").CheckAsync();
        await office.Field("Period of notice").FillAsync("1");
        await office.Button("Save").ClickAsync();
        await Expect(office.GetByText("a notice received today has the last day")).ToContainTextAsync("31 Dec 2025");

        await member.ReloadAsync();
        await member.Link("Kündigen").ClickAsync();
        await Expect(member.Field("Letzter Tag")).ToHaveValueAsync("2025-12-31");
        await Expect(member.Locator("#owed")).ToContainTextAsync("90,00");
        await member.Field("Grund").SelectOptionAsync("moved");
        await member.InspectAsync("notice-give");
        await member.Button("Weiter").ClickAsync();
        await member.InspectAsync("notice-give-question");
        await member.Button("Kündigen").ClickAsync();
        await Expect(member.Locator("#leaving")).ToContainTextAsync("Noch nicht bestätigt");
        await member.InspectAsync("notice-waits");

        await office.GotoAsync("/");
        await office.GetByText("1 notice waits to be confirmed").ClickAsync();
        await office.Link("Ilka Roth").ClickAsync();
        await Expect(office.Field("Reason")).ToHaveValueAsync("moved");
        await office.InspectAsync("notice-confirm");
        await office.Button("Continue").ClickAsync();
        await office.Button("Confirm the notice").ClickAsync();
        var letter = await office.RunAndWaitForDownloadAsync(() => office.Link("Confirmation as a letter").ClickAsync());

        Assert.Equal("Notice.pdf", letter.SuggestedFilename);
        Assert.Equal(Day("2025-12-31"), (await Club.MemberAsync(ilka)).ExitDate);
        Assert.Contains("Der letzte Tag Ihrer Mitgliedschaft ist der 31.12.2025.", (await Club.MailToAsync(user.Name)).Single().Text);
    }

    [Fact]
    public async Task Another_day_of_receipt_is_worked_out_before_anything_is_confirmed()
    {
        await Club.SetAsync("members.notice_to", "month");
        var ilka = await Club.AddMemberAsync("Ilka Roth", "2025-01-01");
        var office = await SignInAsync(withScripts: false);
        await office.GotoAsync($"/members/{ilka}/notice");
        await office.Field("Received on").FillAsync("2025-07-01");
        await office.Button("Continue").ClickAsync();
        await Expect(office.Locator("#received_on-error")).ToContainTextAsync("lies in the future");

        await office.Field("Received on").FillAsync("2025-05-20");
        await office.Button("Continue").ClickAsync();
        await Expect(office.Field("Last day")).ToHaveValueAsync("2025-05-31");
        Assert.Null((await Club.MemberAsync(ilka)).ExitDate);
        await office.Button("Continue").ClickAsync();
        await office.Button("Confirm the notice").ClickAsync();

        await Expect(office.Link("Confirmation as a letter")).ToBeVisibleAsync();
        Assert.Equal(Day("2025-05-31"), (await Club.MemberAsync(ilka)).ExitDate);
    }

    [Fact]
    public async Task An_admin_appoints_a_head_who_then_keeps_the_group_on_a_phone()
    {
        var handball = await Club.AddGroupAsync("Handball");
        await Club.AddMemberAsync("Ilka Roth", "2020-01-01", more: new() { GroupIds = [handball] });
        await Club.AddMemberAsync("Jost Weidner", "2020-01-01", more: new() { GroupIds = [await Club.AddGroupAsync("Turnen")] });
        var (office, head) = (await SignInAsync(), await OnPhoneAsync(TestHeads.Role));
        await Expect(head.GetByText("Sie leiten noch keine Gruppe")).ToBeVisibleAsync();
        await office.GotoAsync($"/users/{(await Club.UserAsync(TestHeads.Role)).UserId}");
        await office.Field("Handball").CheckAsync();
        await office.InspectAsync("head-user");
        await office.Button("Save").ClickAsync();
        await Expect(office.GetByText("Saved.")).ToBeVisibleAsync();

        await head.ReloadAsync();
        await head.InspectAsync("head-start");
        await head.Link("An die Gruppe schreiben").ClickAsync();
        await Expect(head.Locator("#group_id")).ToHaveValueAsync($"{handball}");
        await head.GoBackAsync();
        await head.Link("Person vorschlagen").ClickAsync();
        await head.Locator("#name").FillAsync("Jost Weitner");
        await head.Button("An die Geschäftsstelle senden").ClickAsync();
        await head.InspectAsync("head-proposed");
        await office.GotoAsync("/");
        await office.GetByText("1 proposal for a group waits for a decision").ClickAsync();
        await office.Link("Jost Weitner").ClickAsync();
        await office.Button("Add to the group").ClickAsync();
        await Expect(office.GetByText("1 member more in the group.")).ToBeVisibleAsync();
        await office.Button("Add to the group").ClickAsync();
        await Expect(office.GetByText("Nothing waits")).ToBeVisibleAsync();

        await head.GotoAsync("/members");
        await head.InspectAsync("head-list");
        await head.Link("Ilka").ClickAsync();
        await head.InspectAsync("head-member");
        await head.Link("Zeit in der Gruppe beenden").ClickAsync();
        await head.Field("Letzter Tag").FillAsync("2025-06-14");
        await head.Button("Weiter").ClickAsync();
        await head.Button("Zeit in der Gruppe beenden").ClickAsync();

        await Expect(head.Locator("tbody .row-link")).ToHaveTextAsync(["Jost"]);
    }

    private async Task<IPage> OnPhoneAsync(string role)
    {
        var page = await SignInAsync(role, "de-DE");
        await page.SetViewportSizeAsync(360, 740);
        await page.GotoAsync("/");
        return page;
    }
}
