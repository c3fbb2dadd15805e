using System.Net;

namespace Mila.Modules.Tests.Accounts;

public sealed class ApiTokenTests : ClubTest
{
    // Even that there is nothing here is told only to someone with a token.
    private const string Nowhere = "/api/v1/nowhere";

    [Fact]
    public async Task The_command_prints_a_token_and_nothing_else_and_a_running_server_takes_it()
    {
        await Club.AddUserAsync("ilka@example.org", "Vorstand");
        var client = (await Club.SharedServerAsync()).CreateClient();

        var added = await Club.RunAsync("tokens", "add", "Ilka@example.org");

        Assert.Matches(@"^mila_[0-9a-f]{40}\r?\n\z", added.Output);
        Assert.Equal("", added.Messages);
        client.DefaultRequestHeaders.Add("Authorization", $"bearer {added.Output.Trim()}");
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(Nowhere)).StatusCode);
        var stored = Assert.Single(await Club.QueryAsync<string>("SELECT t::text FROM accounts.api_tokens t"));
        Assert.DoesNotContain(added.Output.Trim(), stored);
    }

    [Fact]
    public async Task An_unknown_address_gets_no_token()
    {
        var refused = await Club.RunAsync("tokens", "add", "system@mila.local");

        Assert.Equal((1, ""), (refused.ExitCode, refused.Output));
        Assert.Contains("no user with the address system@mila.local", refused.Messages);
    }

    [Fact]
    public async Task Only_the_token_itself_under_the_scheme_Bearer_counts()
    {
        var client = await Club.ApiAsync();
        var token = client.DefaultRequestHeaders.Authorization!.Parameter!;

        foreach (var header in new[] { "Bearer", $"Bearer {token}0", $"Basic {token}", token, $"Bearer {SecretToken.HashOf(token)}" })
        {
            client.DefaultRequestHeaders.Remove("Authorization");
            client.DefaultRequestHeaders.Add("Authorization", header);
            Assert.Equal(HttpStatusCode.Unauthorized, (await client.GetAsync(Nowhere)).StatusCode);
        }
    }

    [Fact]
    public async Task A_cookie_opens_no_api_route_and_a_token_no_page()
    {
        var (browser, script) = (await Club.SignedInClientAsync(), await Club.ApiAsync());

        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync(Nowhere)).StatusCode);
        Assert.Equal(HttpStatusCode.Redirect, (await script.GetAsync("/settings")).StatusCode);
    }

    [Fact]
    public async Task A_call_costs_one_query_for_the_token_and_one_for_the_role()
    {
        var client = await Club.ApiAsync();

        Assert.Collection(
            await Club.Log.StatementsOfAsync(() => client.GetAsync(Nowhere)),
            token => Assert.Contains("accounts.api_tokens", token),
            role => Assert.Contains("access.user_roles", role));
    }
}
