using System.Net;
using System.Text.Json.Nodes;
using Mila.Accounts.Application.Tokens;
using Mila.Membership.Linking.Application;
using Mila.Membership.Privacy.Application;

namespace Mila.Modules.Tests.Accounts;

public sealed class PasswordAgainTests : AccountTest
{
    private const string Tokens = "/profile/tokens";

    [Fact]
    public async Task No_address_no_token_and_no_second_factor_changes_before_the_password_is_entered_again()
    {
        var ilka = await Club.AddUserAsync(Ilka, "Admin");
        await Club.SendAsync(new IssueApiToken(Ilka));
        var token = (await Club.SendAsync(new ListApiTokens(), ilka)).Single();
        var browser = await SignedInAsync();
        string[] factorHandlers = ["App", "Challenge", "Passkey", "RecoveryCodes", "Remove"];
        string[] changes =
        [
            Tokens, $"{Tokens}?handler=Revoke&id={token.Id}", $"/users/{ilka.UserId}?handler=ClearSecondFactors",
            "/profile?handler=Address",
            .. factorHandlers.Select(handler => $"/profile/second-factor?handler={handler}"),
        ];

        Assert.Contains("The password is wrong.", await TextAsync(await ConfirmPasswordAsync(browser, "mistyped")));
        foreach (var change in changes)
        {
            var back = Uri.EscapeDataString(change.Split('?')[0]);
            Assert.Equal($"/profile/confirm?return_url={back}", Target(await PostAsync(browser, change)));
        }

        Assert.Equal([token], await Club.SendAsync(new ListApiTokens(), ilka));
    }

    [Fact]
    public async Task The_password_counts_in_that_browser_for_a_quarter_of_an_hour_and_a_reload_issues_no_second_token()
    {
        var ilka = await Club.AddUserAsync(Ilka, "Mitglied");
        var (browser, other) = (await SignedInAsync(), await SignedInAsync());

        var confirmed = await browser.SubmitAsync("/profile/confirm?return_url=https://id.example", ("password", TestAccounts.Password));
        Assert.Equal(("/profile", 1), (Target(confirmed), await TimesInHistoryAsync("Password entered again")));
        Assert.StartsWith("/profile/confirm", Target(await PostAsync(other, Tokens)));

        Club.Clock.Advance(TimeSpan.FromMinutes(14));
        Assert.Equal(Tokens, Target(await PostAsync(browser, Tokens, ("Name", "Calendar"))));
        Assert.Contains("value=\"mila_", await browser.GetStringAsync(Tokens));
        Assert.DoesNotContain("value=\"mila_", await browser.GetStringAsync(Tokens));

        Club.Clock.Advance(TimeSpan.FromMinutes(1));
        Assert.StartsWith("/profile/confirm", Target(await PostAsync(browser, Tokens)));
        Assert.Single(await Club.SendAsync(new ListApiTokens(), ilka));
    }

    [Fact]
    public async Task When_it_was_entered_is_in_the_persons_export_and_goes_with_their_erasure()
    {
        var (ilka, member) = (await Club.AddUserAsync(Ilka, "Mitglied"), await Club.AddMemberAsync());
        await Club.SendAsync(new LinkMember(ilka.UserId!.Value, member));
        await ConfirmPasswordAsync(await SignedInAsync());

        var export = JsonNode.Parse(await (await Club.SendAsync(new ExportPersonalData(member, AsJson: true))).BytesAsync())!;
        await Club.SendAsync(new ErasePersonalData(member));

        Assert.StartsWith("2025-06-15", (string?)export["sign_ins"]![0]!["confirmed_at"]);
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM accounts.sign_ins"));
    }

    [Fact]
    public async Task Guessing_here_locks_out_like_guessing_at_the_door()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        var browser = await SignedInAsync();
        await ConfirmPasswordAsync(browser, "mistyped");
        await Club.QueryAsync<int>("UPDATE accounts.lockouts SET failures = 10");

        Assert.Equal(HttpStatusCode.TooManyRequests, (await ConfirmPasswordAsync(browser)).StatusCode);
    }
}
