using System.Collections.Concurrent;
using System.Net;
using System.Runtime.Versioning;
using Mila.Browser.Tests.Support;
using Mila.Testing.Published;

[assembly: AssemblyFixture(typeof(PublishedMila))]

namespace Mila.Browser.Tests.Published;

[SupportedOSPlatform("linux")]
public sealed class PublishedMilaTests(PublishedMila mila)
{
    [Theory]
    [InlineData("INT", "TERM", false)]
    [InlineData("TERM", "INT", true)]
    public async Task A_club_is_set_up_stopped_and_found_again(string firstSignal, string secondSignal, bool asAnotherUser)
    {
        await using var club = await mila.NewClubAsync(asAnotherUser);
        var (server, _) = await club.ServeAsync();
        await using var window = await Chromium.Browser.NewContextAsync(new() { Locale = "en-GB" });
        var page = await window.NewPageAsync();

        await OpenWithAssetsAsync(page, await server.ReadLinkAsync());
        await page.Field("Name of the club").FillAsync("TSV Grün-Weiß");
        await page.Field("E-mail address").FillAsync("admin@club.example");
        await page.Field("Password").FillAsync(TestAccounts.Password);
        await page.Field("Repeat the password").FillAsync(TestAccounts.Password);
        await page.Button("Set up Mila").ClickAsync();
        await Expect(page.Button("Sign out")).ToBeVisibleAsync();

        Assert.Contains("club.name=TSV Grün-Weiß\n", (await club.RunAsync("settings", "list")).Output);
        Assert.Equal(0, (await club.RunAsync("settings", "set", "club.name", "SV Umbenannt")).ExitCode);
        await page.ReloadAsync();
        await Expect(page.Locator("body")).ToContainTextAsync("SV Umbenannt");
        await AssertStopsAsync(club, server, firstSignal);

        (server, var address) = await club.ServeAsync();
        await page.GotoAsync(address.AbsoluteUri);
        await Expect(page.Button("Sign out")).ToBeVisibleAsync();
        await Expect(page.Locator("body")).ToContainTextAsync("SV Umbenannt");
        await AssertStopsAsync(club, server, secondSignal);
    }

    [Fact]
    public async Task A_Mila_that_brings_no_PostgreSQL_runs_its_database_with_the_machines()
    {
        var debians = new DirectoryInfo("/usr/lib/postgresql");
        Assert.SkipUnless(
            debians.Exists && debians.EnumerateFiles("initdb", SearchOption.AllDirectories).Any(), "No PostgreSQL is installed.");
        await using var club = await mila.NewClubWithoutPostgresAsync();
        await File.WriteAllTextAsync(Path.Combine(club.Folder, "list.csv"), "Vorname;Nachname;E-Mail\nÄnne;Özil;oezil@club.example\n");

        var import = await club.RunAsync("members", "import", "list.csv");

        Assert.True(import.ExitCode == 0, import.Messages);
        Assert.Empty(Directory.GetDirectories(Path.Combine(club.Folder, "data"), "postgres-*"));
        Assert.Contains("Özil", (await club.RunAsync("members", "export", "--query", "oezil")).Output);
    }

    [Fact]
    public async Task A_server_that_is_stopped_while_it_starts_leaves_nothing_behind_and_starts_again()
    {
        await using var club = await mila.NewClubAsync();
        var starting = club.Start("serve", "--urls", "http://127.0.0.1:0");
        while (!File.Exists(club.DatabasePidFile) && !starting.HasExited)
        {
            await Task.Delay(10);
        }

        await AssertStopsAsync(club, starting, "INT");

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = (await club.ServeAsync()).Address };
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/health")).StatusCode);
    }

    [Fact]
    public async Task From_a_checkout_a_command_prints_only_its_result_and_takes_paths_from_the_callers_folder()
    {
        await using var club = await mila.NewClubAsync();
        await File.WriteAllTextAsync(Path.Combine(club.Folder, "password.txt"), TestAccounts.Password);
        club.Environment["ADMIN_EMAIL"] = "admin@club.example";
        club.Environment["ADMIN_PASSWORD_FILE"] = "password.txt";
        club.Environment["HOME"] = Environment.GetEnvironmentVariable("HOME");

        var outcome = await club.StartProgram(
            "dotnet", "run", "--no-build", "-c", PublishedMila.Configuration, "--project", Path.Combine(Repository.Root, "src", "Host"),
            "--", "tokens", "add", "admin@club.example").FinishAsync();

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages));
        Assert.Matches(@"\Amila_[0-9a-f]{40}\n\z", outcome.Output);
        Assert.True(Directory.Exists(Path.Combine(club.Folder, "data", "database")));
    }

    private static async Task OpenWithAssetsAsync(IPage page, Uri link)
    {
        ConcurrentQueue<IResponse> responses = [];
        page.Response += (_, response) => responses.Enqueue(response);

        await page.GotoAsync(link.AbsoluteUri);

        Assert.All(responses, response => Assert.True(response.Ok, response.Url));
        Assert.Superset(new HashSet<string> { "stylesheet", "script" }, responses.Select(each => each.Request.ResourceType).ToHashSet());
    }

    private static async Task AssertStopsAsync(PublishedClub club, TestProcess server, string signal)
    {
        Assert.True(File.Exists(club.DatabasePidFile));

        var outcome = await server.StopAsync(signal);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages));
        Assert.False(File.Exists(club.DatabasePidFile), "PostgreSQL has not shut down.");
    }
}
