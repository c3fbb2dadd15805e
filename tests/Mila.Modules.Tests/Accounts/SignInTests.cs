using System.Net;
using Mila.Accounts.Application.SigningIn;

namespace Mila.Modules.Tests.Accounts;

public sealed class SignInTests : ClubTest
{
    [Fact]
    public async Task Nobody_is_sent_to_sign_in_and_told_the_way_back()
    {
        var response = await (await NewClientAsync()).GetAsync("/settings?a=1&b=2");

        Assert.Equal("/sign-in?return_url=%2Fsettings%3Fa%3D1%26b%3D2", response.Headers.Location!.OriginalString);
    }

    [Theory]
    [InlineData("/settings?a=1", "/settings?a=1")]
    [InlineData("//example.org", "/")]
    [InlineData("https://example.org/", "/")]
    public async Task Signing_in_returns_only_to_a_local_address(string returnUrl, string expected)
    {
        var (admin, client) = (await Club.UserAsync("Admin"), await NewClientAsync());
        var url = $"/sign-in?return_url={Uri.EscapeDataString(returnUrl)}";

        var response = await client.SubmitAsync(url, ("Email", admin.Name), ("Password", TestAccounts.Password));

        Assert.Equal(expected, response.Headers.Location!.OriginalString);
        Assert.Equal(expected, (await client.GetAsync(url)).Headers.Location!.OriginalString);
    }

    [Theory]
    [InlineData("admin@club.example", "not the password", "The e-mail address or the password is wrong.")]
    [InlineData("nobody@club.example", "not the password", "The e-mail address or the password is wrong.")]
    [InlineData("", "not the password", "Please fill in this field.")]
    public async Task A_refused_sign_in_says_why_and_never_shows_the_password(string email, string password, string cause)
    {
        await Club.UserAsync("Admin");

        var response = await (await NewClientAsync()).SignInAsync(email, password);

        var html = await response.Content.ReadAsStringAsync();
        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
        Assert.Contains(cause, html);
        Assert.DoesNotContain("not the password", html);
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM accounts.sign_ins"));
    }

    [Theory]
    [InlineData(null, "; max-age=1209600; path=/; samesite=lax; httponly")]
    [InlineData("https://members.example.org", "; max-age=1209600; path=/; secure; samesite=lax; httponly")]
    public async Task The_cookie_lasts_14_days_by_any_clock_and_is_hidden_from_scripts(string? baseUrl, string attributes)
    {
        Club.Environment["MILA_BASE_URL"] = baseUrl;

        var cookie = await SignInForCookieAsync();

        Assert.Equal(attributes, cookie[cookie.IndexOf(';')..]);
    }

    [Fact]
    public async Task A_sign_in_ends_after_14_days()
    {
        var client = await Club.SignedInClientAsync();

        Club.Clock.Advance(TimeSpan.FromDays(14) - TimeSpan.FromSeconds(1));
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/")).StatusCode);

        Club.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(HttpStatusCode.Redirect, (await client.GetAsync("/")).StatusCode);
    }

    [Fact]
    public async Task A_sign_in_holds_in_every_process_until_it_is_ended_in_one()
    {
        var otherDevice = await Club.SignedInClientAsync();
        var cookie = (await SignInForCookieAsync()).Split(';')[0];
        var (first, second) = (await NewClientAsync(), (await Club.ServeAsync()).CreateClient());
        first.DefaultRequestHeaders.Add("Cookie", cookie);
        second.DefaultRequestHeaders.Add("Cookie", cookie);
        Assert.Equal(HttpStatusCode.OK, (await second.GetAsync("/")).StatusCode);

        await first.PostAsync("/sign-out", await first.FillFormAsync("/"));

        Assert.Equal(HttpStatusCode.Redirect, (await second.GetAsync("/")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await otherDevice.GetAsync("/")).StatusCode);
    }

    [Fact]
    public async Task Only_milas_own_forms_sign_in_and_out()
    {
        var client = await Club.SignedInClientAsync();
        var bareForm = new FormUrlEncodedContent([new("Email", "admin@club.example"), new("Password", TestAccounts.Password)]);

        Assert.Equal(HttpStatusCode.BadRequest, (await (await NewClientAsync()).PostAsync("/sign-in", bareForm)).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await client.PostAsync("/sign-out", null)).StatusCode);
        Assert.Equal(HttpStatusCode.Redirect, (await client.GetAsync("/sign-out")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/")).StatusCode);
    }

    [Fact]
    public async Task Signing_out_after_the_sign_in_has_ended_is_no_error()
    {
        var client = await Club.SignedInClientAsync();
        var form = await client.FillFormAsync("/");
        Club.Clock.Advance(TimeSpan.FromDays(15));

        Assert.Equal("/sign-in", (await client.PostAsync("/sign-out", form)).Headers.Location!.OriginalString);
    }

    [Fact]
    public async Task A_page_costs_one_query_for_the_sign_in_and_one_for_the_role()
    {
        var client = await Club.SignedInClientAsync();

        var statements = await Club.Log.StatementsOfAsync(() => client.GetAsync("/settings"));

        Assert.Single(statements, sql => sql.Contains("accounts."));
        Assert.Single(statements, sql => sql.Contains("access."));
    }

    [Fact]
    public async Task Only_what_has_expired_is_purged()
    {
        await SignInAndFailAsync("early@example.org");
        Club.Clock.Advance(TimeSpan.FromDays(14));
        await SignInAndFailAsync("late@example.org");

        await Club.SendAsync(new PurgeExpired());

        Assert.True(Assert.Single(await Club.QueryAsync<DateTime>("SELECT expires_at FROM accounts.sign_ins")) > Club.Clock.GetUtcNow());
        Assert.True(Assert.Single(await Club.QueryAsync<DateTime>("SELECT expires_at FROM accounts.lockouts")) > Club.Clock.GetUtcNow());
    }

    [Fact]
    public async Task The_server_purges_by_itself()
    {
        await Club.SignedInClientAsync();
        Club.Clock.Advance(TimeSpan.FromDays(14));

        await Club.ServeAsync(withJobs: true);

        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while ((await Club.QueryAsync<Guid>("SELECT id FROM accounts.sign_ins")).Count > 0)
        {
            Assert.False(patience.IsCancellationRequested, "The job did not run.");
            await Task.Delay(50);
        }
    }

    private async Task SignInAndFailAsync(string failingAddress)
    {
        await Club.SignedInClientAsync();
        await Club.SendAsync(new CheckPassword(failingAddress, "wrong"));
    }

    private async Task<HttpClient> NewClientAsync() => (await Club.SharedServerAsync()).CreateClient();

    private async Task<string> SignInForCookieAsync()
    {
        var admin = await Club.UserAsync("Admin");
        var response = await (await NewClientAsync()).SignInAsync(admin.Name);
        return response.Headers.GetValues("Set-Cookie").Single(cookie => cookie.StartsWith("mila.sign-in=", StringComparison.Ordinal));
    }
}
