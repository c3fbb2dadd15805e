using System.Net;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Application.Tokens;

namespace Mila.Modules.Tests.Accounts;

public sealed class ProfileTests : AccountTest
{
    [Fact]
    public async Task The_one_box_takes_a_user_name_or_a_mobile_number_and_the_language_follows_the_user()
    {
        var (ilka, timo) = (await Club.AddUserAsync(Ilka, "Mitglied"), await Club.UserAsync("Vorstand"));
        await Club.SendAsync(new SaveProfile("Ilka.B", "0171 3920042", "de"), ilka);

        foreach (var name in new[] { "ILKA.b", "+49 171 392-0042", "01713920042", "+49 (0)171 3920042" })
        {
            Assert.Contains("Ihre Rolle: Mitglied", await (await SignedInAsync(name)).GetStringAsync("/profile"));
        }

        Assert.Equal(
            ["taken", "taken"],
            (await Club.TryAsync(new SaveProfile("ilka.b", "+491713920042", null), timo)).Errors.Select(error => error.Code));
        Assert.Equal(
            ["user_name", "mobile"],
            (await Club.TryAsync(new SaveProfile("12345", "call me", null), timo)).Errors.Select(error => error.Field));
    }

    [Fact]
    public async Task A_new_password_needs_the_old_one_and_ends_the_other_sign_ins()
    {
        await Club.AddUserAsync(Ilka, "Mitglied");
        var (browser, other) = (await SignedInAsync(), await SignedInAsync());

        Assert.Contains("The password is wrong.", await TextAsync(await ChangeAsync("mistyped")));
        Assert.Equal(Ilka, await WhoAsync(other));
        await ChangeAsync(TestAccounts.Password);

        Assert.Equal((Ilka, null), (await WhoAsync(browser), await WhoAsync(other)));
        Assert.Equal(Ilka, await WhoAsync(await SignedInAsync(Ilka, OtherPassword)));

        Task<HttpResponseMessage> ChangeAsync(string current) =>
            browser.SubmitAsync(
                "/profile/password", ("CurrentPassword", current), ("Password", OtherPassword), ("RepeatedPassword", OtherPassword));
    }

    [Fact]
    public async Task A_user_ends_their_own_sign_ins_singly_or_everywhere_and_nobody_elses()
    {
        var (ilka, admin) = (await Club.AddUserAsync(Ilka, "Mitglied"), await Club.UserAsync("Admin"));
        var (first, second, third) = (await SignedInAsync(), await SignedInAsync(), await SignedInAsync());
        var newest = (await Club.SendAsync(new ListSignIns(""), ilka))[0].Id;

        await Club.SendAsync(new EndOwnSignIns(newest), admin);
        Assert.Equal(Ilka, await WhoAsync(third));
        await first.SubmitAsync($"/profile/sign-ins?id={newest}");
        Assert.Equal((Ilka, null), (await WhoAsync(second), await WhoAsync(third)));
        await first.SubmitAsync("/profile/sign-ins");
        Assert.Equal((null, null), (await WhoAsync(first), await WhoAsync(second)));
    }

    [Fact]
    public async Task A_read_only_token_only_reads_and_works_through_its_last_day()
    {
        await Club.AddUserAsync(Ilka, "Admin");
        var script = await BrowserAsync();
        var token = await Club.RunAsync("tokens", "add", Ilka, "--name", "Website", "--read-only", "--expires", "2025-06-30");
        script.DefaultRequestHeaders.Authorization = new("Bearer", token.Output.Trim());

        Assert.Equal("read_only_token", (await script.CallAsync("POST /api/v1/groups", """{"name":"Choir"}"""))["code"]);
        Club.SetTime("2025-06-30 23:59");
        Assert.Equal(Ilka, (await script.CallAsync("GET /api/v1/users/me"))["email"]);
        Club.SetTime("2025-07-01 00:00");
        Assert.Equal(HttpStatusCode.Unauthorized, (await script.CallAsync("GET /api/v1/users/me")).Status);
        Assert.Equal(1, (await Club.RunAsync("tokens", "add", Ilka, "--expires", "2025-06-30")).ExitCode);
    }

    [Fact]
    public async Task A_user_issues_and_revokes_only_their_own_tokens()
    {
        var (script, own, other) = (await Club.ApiAsync("Vorstand"), await Club.UserAsync("Vorstand"), await Club.UserAsync("Kassenwart"));
        var token = (await Club.SendAsync(new ListApiTokens(), own)).Single();

        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new IssueApiToken(own.Name), other)).Kind);
        await Club.SendAsync(new RevokeApiToken(token.Id), other);
        Assert.Equal(HttpStatusCode.OK, (await script.CallAsync("GET members")).Status);
        await Club.SendAsync(new RevokeApiToken(token.Id), own);
        Assert.Equal(HttpStatusCode.Unauthorized, (await script.CallAsync("GET members")).Status);
    }
}
