using System.Net;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.FirstAdmin;

namespace Mila.Modules.Tests.Authorization;

public sealed class FirstAdminTests : ClubTest
{
    [Fact]
    public async Task The_link_is_built_from_the_base_url_and_stored_only_as_a_hash()
    {
        Club.Environment["MILA_BASE_URL"] = "https://members.example.org";

        var link = (await (await Club.ServeAsync()).ConsoleLinesAsync())[^1];

        Assert.StartsWith("https://members.example.org/setup?token=", link);
        Assert.Equal([SecretToken.HashOf(link.Split('=')[1])], await Club.QueryAsync<string>("SELECT token_hash FROM access.setup_links"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("0123456789012345678901234567890123456789")]
    public async Task Without_the_printed_token_nobody_sets_up_the_club(string? token)
    {
        await NewTokenAsync();
        var client = (await Club.ServeAsync()).CreateClient();

        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync($"/setup?token={token}")).StatusCode);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(SetUp(token), Actor.Anonymous)).Kind);
    }

    [Fact]
    public async Task Links_used_at_the_same_moment_give_one_admin()
    {
        string[] tokens = [await NewTokenAsync(), await NewTokenAsync()];

        var results = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(n => Club.TryAsync(SetUp(tokens[n % 2], $"admin{n}@localhost"), Actor.Anonymous)));

        var winner = Assert.Single(results, result => !result.Failed);
        Assert.Equal([winner.Value.Email], await Club.QueryAsync<string>("SELECT email FROM accounts.users"));
    }

    [Fact]
    public async Task A_refused_form_changes_nothing_and_leaves_the_link_usable()
    {
        var token = await NewTokenAsync();

        Assert.Equal("club_name", (await Club.RefusalAsync(SetUp(token) with { ClubName = "\u200B" }, Actor.Anonymous)).Field);
        Assert.Equal("email", (await Club.RefusalAsync(SetUp(token, "nonsense"), Actor.Anonymous)).Field);

        Assert.Empty(await Club.QueryAsync<string>("SELECT value FROM kernel.settings WHERE key = 'club.name'"));
        Assert.Equal("admin@localhost", (await Club.SendAsync(SetUp(token), Actor.Anonymous)).Email);
    }

    [Fact]
    public async Task An_admin_from_elsewhere_ends_the_link_and_its_notices_for_good()
    {
        var token = await NewTokenAsync();
        var server = await Club.ServeAsync();
        await Club.UserAsync("Kassenwart");
        Assert.Contains("no admin yet", await server.CreateClient().GetStringAsync("/sign-in"));

        await Club.UserAsync("Admin");

        Assert.DoesNotContain("no admin yet", await server.CreateClient().GetStringAsync("/sign-in"));
        Assert.DoesNotContain(await server.ConsoleLinesAsync(), line => line.Contains("/setup"));
        await Club.QueryAsync<int>("DELETE FROM access.user_roles");
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(SetUp(token), Actor.Anonymous)).Kind);
    }

    [Fact]
    public async Task The_environment_creates_the_admin_once_even_if_processes_start_together()
    {
        Club.Environment["ADMIN_EMAIL"] = "admin@localhost";
        Club.Environment["ADMIN_PASSWORD_FILE"] = Club.WriteFile("password", "from a file\n"u8.ToArray());
        Assert.All(await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(StartAsync))), start => Assert.Equal(0, start.ExitCode));

        File.Delete(Club.Environment["ADMIN_PASSWORD_FILE"]!);
        Club.Environment["ADMIN_EMAIL"] = "other@localhost";

        Assert.NotNull(await Club.SendAsync(new CheckPassword("admin@localhost", "from a file")));
        Assert.Equal(["admin@localhost"], await AdminsAsync());
    }

    [Fact]
    public async Task ADMIN_EMAIL_makes_a_user_the_admin_once_confirmed_and_leaves_their_password()
    {
        await Club.AddUserAsync("ilka@example.org", "Mitglied");
        (Club.Environment["ADMIN_EMAIL"], Club.Environment["ADMIN_PASSWORD"]) = ("Ilka@example.org", "another password");

        await Club.QueryAsync<int>("UPDATE accounts.users SET is_confirmed = false");
        Assert.Equal(0, (await StartAsync()).ExitCode);
        Assert.Empty(await AdminsAsync());

        await Club.QueryAsync<int>("UPDATE accounts.users SET is_confirmed = true");
        await StartAsync();
        Assert.Equal(["ilka@example.org"], await AdminsAsync());
        Assert.NotNull(await Club.SendAsync(new CheckPassword("ilka@example.org", TestAccounts.Password)));
    }

    [Fact]
    public async Task There_is_no_default_password()
    {
        Club.Environment["ADMIN_EMAIL"] = "admin@localhost";

        Assert.Contains("/setup?token=", (await (await Club.ServeAsync()).ConsoleLinesAsync())[^1]);
        Assert.Empty(await Club.QueryAsync<string>("SELECT email FROM accounts.users"));
    }

    [Theory]
    [InlineData("admin@localhost", "tiny", "ADMIN_PASSWORD: A password needs at least 8 characters.")]
    [InlineData("admin", "long enough", "ADMIN_EMAIL: “admin” is not an e-mail address.")]
    public async Task A_variable_that_cannot_be_used_stops_mila_and_is_named(string email, string password, string cause)
    {
        (Club.Environment["ADMIN_EMAIL"], Club.Environment["ADMIN_PASSWORD"]) = (email, password);

        var start = await StartAsync();

        Assert.Equal(3, start.ExitCode);
        Assert.StartsWith(cause, start.Messages);
        Assert.DoesNotContain(password, start.Messages);
    }

    private static SetUpClub SetUp(string? token, string email = "admin@localhost") =>
        new(token, "TSV Grün-Weiß", email, NewPassword.Of(TestAccounts.Password));

    private Task<CommandOutcome> StartAsync() => Club.RunAsync("settings", "list");

    private async Task<string> NewTokenAsync() => (await Club.SendAsync(new IssueSetupLink()))!.Text;

    private Task<List<string>> AdminsAsync() => Club.QueryAsync<string>("""
        SELECT email FROM accounts.users u JOIN access.user_roles ON user_id = u.id JOIN access.roles r ON r.id = role_id
        WHERE r.name = 'Admin'
        """);
}
