using System.Net;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Application.Tokens;
using Mila.Accounts.Contracts;

namespace Mila.Modules.Tests.Accounts;

public sealed class MailLinkTests : AccountTest
{
    [Fact]
    public async Task A_reset_works_once_survives_a_scanner_and_a_typo_and_ends_every_other_way_in()
    {
        var ilka = await Club.AddUserAsync(Ilka, "Vorstand");
        var (oldDevice, browser) = (await SignedInAsync(), await BrowserAsync());
        await Club.SendAsync(new IssueApiToken(Ilka));
        var (earlier, link) = (await LinkFromAsync("/forgot-password"), await LinkFromAsync("/forgot-password"));

        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await ChoosePasswordAsync(browser, link, "short")).StatusCode);
        await ChoosePasswordAsync(browser, link);

        Assert.Equal((Ilka, null), (await WhoAsync(browser), await WhoAsync(oldDevice)));
        Assert.Empty(await Club.SendAsync(new ListApiTokens(), ilka));
        Assert.Equal(Ilka, await WhoAsync(await SignedInAsync(Ilka, OtherPassword)));
        Assert.Contains("already been used", await TextAsync(await browser.GetAsync(link)));
        Assert.Contains("already been used", await TextAsync(await browser.GetAsync(earlier)));
        Assert.DoesNotContain(Club.Log.Lines, line => line.Contains(link.Split('=')[^1]));
    }

    [Theory]
    [InlineData("/forgot-password", null, 3 * 24 * 60)]
    [InlineData("/forgot-password", "1", 24 * 60)]
    [InlineData("/magic-link", null, 10)]
    public async Task A_link_expires(string page, string? resetDays, int minutes)
    {
        await Club.SetAsync("sign_in.magic_link", "true");
        await Club.SetAsync("sign_in.reset_days", resetDays);
        await Club.AddUserAsync(Ilka, "Mitglied");
        var (link, browser) = (await LinkFromAsync(page), await BrowserAsync());

        Club.Clock.Advance(TimeSpan.FromMinutes(minutes) - TimeSpan.FromSeconds(1));
        var form = await browser.FillFormAsync(link, ("Password", OtherPassword), ("RepeatedPassword", OtherPassword));
        Club.Clock.Advance(TimeSpan.FromSeconds(1));

        Assert.Contains("has expired", await TextAsync(await browser.PostAsync(link, form)));
        Assert.Null(await WhoAsync(browser));
    }

    [Fact]
    public async Task Two_uses_of_one_magic_link_at_once_give_one_sign_in()
    {
        await Club.SetAsync("sign_in.magic_link", "true");
        await Club.AddUserAsync(Ilka, "Mitglied");
        var link = await LinkFromAsync("/magic-link");
        HttpClient[] browsers = [await BrowserAsync(), await BrowserAsync(), await BrowserAsync()];
        var forms = await Task.WhenAll(browsers.Select(browser => browser.FillFormAsync(link)));

        await Task.WhenAll(browsers.Zip(forms, (browser, form) => browser.PostAsync(link, form)));

        Assert.Single(await Task.WhenAll(browsers.Select(WhoAsync)), who => who == Ilka);
    }

    [Fact]
    public async Task A_link_for_one_purpose_serves_no_other()
    {
        var ilka = await Club.AddUserAsync(Ilka, "Mitglied");
        await Club.SendAsync(new RequestAddressChange(ilka.UserId, "new@example.org"), ilka);
        var token = (await Club.MailToAsync("new@example.org")).Single().Path.Split('=')[^1];

        Assert.Equal("link_spent", (await Club.RefusalAsync(new UseMagicLink(token), Actor.Anonymous)).Code);
        Assert.Equal(
            "link_spent", (await Club.RefusalAsync(new ChoosePassword(token, NewPassword.Of(OtherPassword)), Actor.Anonymous)).Code);
    }

    [Fact]
    public async Task Registration_is_off_until_it_is_switched_on_and_then_gives_the_default_role()
    {
        Assert.Equal("way_is_off", (await Club.RefusalAsync(new RequestLink(WantedLink.Registration, Ilka), Actor.Anonymous)).Code);
        Assert.Equal("way_is_off", (await Club.RefusalAsync(new RequestLink(WantedLink.MagicLink, Ilka), Actor.Anonymous)).Code);
        await Club.SetAsync("sign_in.registration", "true");
        var (link, browser) = (await LinkFromAsync("/register"), await BrowserAsync());
        Assert.Null(await Club.SendAsync(new FindUser(Ilka)));

        await ChoosePasswordAsync(browser, link);

        Assert.Contains("Your role: Mitglied", await browser.GetStringAsync("/profile"));
        Assert.True((await Club.SendAsync(new FindUser(Ilka)))!.IsConfirmed);
    }

    [Fact]
    public async Task The_answer_never_tells_whether_an_address_exists_and_one_mailbox_gets_three_links_at_most()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        var browser = await BrowserAsync();
        browser.DefaultRequestHeaders.Host = "elsewhere.example";
        List<string> answers = [];

        foreach (var address in new[] { Ilka, "nobody@example.org" }.SelectMany(address => Enumerable.Repeat(address, 4)))
        {
            var response = await browser.SubmitAsync("/forgot-password", ("Email", address));
            answers.Add($"{response.StatusCode} {Target(response)}");
        }

        Assert.Equal("Found /sign-in", Assert.Single(answers.Distinct()));
        Assert.Equal(["127.0.0.1", "127.0.0.1", "127.0.0.1"], (await Club.MailToAsync(Ilka)).Select(mail => mail.Link.Host));
        Assert.Empty(await Club.MailToAsync("nobody@example.org"));
    }

    [Fact]
    public async Task A_changed_address_is_held_until_it_is_confirmed_and_the_old_one_is_told()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        var (browser, resetLink) = (await SignedInAsync(), await LinkFromAsync("/forgot-password"));

        await ConfirmPasswordAsync(browser);
        await browser.SubmitAsync("/profile?handler=Address", ("Email", "new@example.org"));
        Assert.Equal(Ilka, await WhoAsync(browser));
        await (await BrowserAsync()).SubmitAsync((await Club.MailToAsync("new@example.org")).Single().Path);

        Assert.Equal("new@example.org", await WhoAsync(browser));
        Assert.Contains("You now sign in with new@example.org", (await Club.MailToAsync(Ilka))[^1].Text);
        Assert.Equal(HttpStatusCode.Conflict, (await browser.GetAsync(resetLink)).StatusCode);
    }

    [Fact]
    public async Task Without_a_mail_server_a_user_is_told_to_ask_an_admin()
    {
        await Club.SetAsync("smtp.host", null);
        var ilka = await Club.AddUserAsync(Ilka, "Mitglied");

        Assert.Equal("no_mail_server", (await Club.RefusalAsync(new RequestAddressChange(ilka.UserId, "new@example.org"), ilka)).Code);
        Assert.Contains("please ask an admin", await (await SignedInAsync()).GetStringAsync("/profile"));
    }

    [Theory]
    [InlineData(null, HttpStatusCode.TooManyRequests)]
    [InlineData("10.0.0.0/8", HttpStatusCode.TooManyRequests)]
    [InlineData("10.0.0.0/8, 127.0.0.1", HttpStatusCode.Redirect)]
    public async Task A_client_has_a_limit_and_only_a_trusted_proxy_can_name_another_client(string? proxies, HttpStatusCode expected)
    {
        Club.Environment["MILA_TRUSTED_PROXIES"] = proxies;
        var browser = await BrowserAsync();
        var response = new HttpResponseMessage();

        for (var client = 0; client <= 20; client++)
        {
            browser.DefaultRequestHeaders.Remove("X-Forwarded-For");
            browser.DefaultRequestHeaders.Add("X-Forwarded-For", $"192.0.2.{client}");
            response = await browser.SubmitAsync("/forgot-password", ("Email", $"{client}@example.org"));
        }

        Assert.Equal(expected, response.StatusCode);
    }

    [Fact]
    public async Task Fifty_wrong_passwords_stop_a_client_for_a_quarter_of_an_hour()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        var browser = await BrowserAsync();
        for (var attempt = 0; attempt < 50; attempt++)
        {
            Assert.Equal(HttpStatusCode.UnprocessableEntity, (await browser.SignInAsync($"{attempt}@example.org")).StatusCode);
        }

        Assert.Equal(HttpStatusCode.TooManyRequests, (await browser.SignInAsync(Ilka)).StatusCode);
        Club.Clock.Advance(TimeSpan.FromMinutes(15));
        Assert.Equal(HttpStatusCode.Redirect, (await browser.SignInAsync(Ilka)).StatusCode);
    }
}
