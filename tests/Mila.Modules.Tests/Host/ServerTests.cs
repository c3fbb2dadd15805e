using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace Mila.Modules.Tests.Host;

public sealed class ServerTests : ClubTest
{
    [Fact]
    public async Task Health_follows_the_database()
    {
        using var client = (await Club.ServeAsync()).CreateClient();
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/health")).StatusCode);

        await TestCluster.Current.DropDatabaseAsync(Club.ConnectionString);

        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await client.GetAsync("/health")).StatusCode);
    }

    [Theory]
    [InlineData("de-AT,en;q=0.5", "Nicht gefunden")]
    [InlineData("fr,de;q=0.3,en;q=0.8", "Not found")]
    [InlineData("fr", "Not found")]
    public async Task An_unknown_address_gets_a_page_in_the_readers_language(string accepted, string heading)
    {
        using var client = (await Club.ServeAsync()).CreateClient();
        client.DefaultRequestHeaders.Add("Accept-Language", accepted);

        var response = await client.GetAsync("/nowhere");

        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        Assert.Contains($"<h1>{heading}</h1>", await response.Content.ReadAsStringAsync());
        Assert.Contains("default-src 'self'", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("/members?page=2", "/members?page=2")]
    [InlineData("//example.org", "/")]
    [InlineData("/\\example.org", "/")]
    [InlineData("https://example.org", "/")]
    public async Task Choosing_a_language_returns_only_to_a_local_address(string returnUrl, string expected)
    {
        using var client = (await Club.ServeAsync()).CreateClient();

        var response = await client.GetAsync($"/language/de?return_url={Uri.EscapeDataString(returnUrl)}");

        Assert.Equal(expected, response.Headers.Location!.OriginalString);
        Assert.Contains("lang=\"de\"", await (await client.GetAsync("/nowhere")).Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task The_api_answers_nobody_with_problem_details()
    {
        using var client = (await Club.ServeAsync()).CreateClient();

        var response = await client.GetAsync("/api/v1/members");

        Assert.Equal(HttpStatusCode.Unauthorized, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType!.MediaType);
        Assert.Equal("unauthenticated", (await response.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("code").GetString());
    }

    [Fact]
    public async Task A_busy_port_is_named()
    {
        var first = await Club.ServeAsync();

        var second = await Club.RunAsync("serve", "--urls", first.Address.AbsoluteUri);

        Assert.Equal(3, second.ExitCode);
        Assert.Contains($"cannot listen on {first.Address}", second.Messages);
    }

    [Fact]
    public async Task A_database_from_a_newer_release_is_refused()
    {
        await Club.QueryAsync<int>("INSERT INTO kernel.migrations VALUES ('29990101000000_Later', '99')");

        var outcome = await Club.RunAsync("settings", "list");

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("newer Mila", outcome.Messages);
    }

    [Fact]
    public async Task Processes_that_start_together_migrate_once()
    {
        await using var club = await TestClub.CreateAsync(migrated: false);

        var outcomes = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => club.RunAsync("settings", "list"))));

        Assert.All(outcomes, outcome => Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages)));
    }
}
