namespace Mila.Modules.Tests.Membership;

public sealed class DemoLinkTests : ClubTest
{
    [Fact]
    public async Task The_demos_member_starts_on_their_own_page_which_offers_no_way_to_the_list()
    {
        await Club.FillDemoAsync(members: 10);
        var browser = (await Club.SharedServerAsync()).CreateClient();
        await browser.SignInAsync("mitglied@demo.example");

        var page = await browser.GetStringAsync((await browser.GetAsync("/")).Headers.Location);

        Assert.Contains("Member number", page);
        Assert.DoesNotContain("back-link", page);
    }
}
