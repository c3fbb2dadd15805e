using System.Net;
using System.Runtime.Versioning;
using Mila.Testing.Published;
using Npgsql;

namespace Mila.Modules.Tests.Faults;

/// <summary>One story, since each start of a real server takes seconds.</summary>
[SupportedOSPlatform("linux")]
public sealed class KilledServerTests : IAsyncDisposable
{
    private const string Admin = "admin@club.example";

    private readonly PublishedClub _club = PublishedClub.OfBuild();
    private readonly CookieContainer _cookies = new();

    private string Data => Path.Combine(_club.Folder, "data");

    private string Database => $"Host={Data}/database/cluster;Username=mila;Database=mila;Pooling=false";

    [Fact]
    public async Task A_server_outlives_its_database_and_a_second_start_and_after_a_kill_keeps_only_what_it_confirmed()
    {
        (_club.Environment["ADMIN_EMAIL"], _club.Environment["ADMIN_PASSWORD"]) = (Admin, TestAccounts.Password);
        var (server, address) = await _club.ServeAsync();
        using var admin = PublishedClub.ClientOf(address, _cookies);
        await admin.SignInAsync(Admin);
        using var api = PublishedClub.ClientOf(address);
        api.DefaultRequestHeaders.Authorization = new("Bearer", (await _club.RunAsync("tokens", "add", Admin)).Output.Trim());
        Assert.Equal(HttpStatusCode.Created, (await api.CallAsync("POST /api/v1/members", """{"email": "kept@example.org"}""")).Status);

        await StartASecondOnTheSamePortAsync(admin);
        var first = await KillDatabaseDuringImportAsync(admin, api);
        var second = await admin.UploadAsync("email\nlost-with-mila@example.org");
        await using (var obstacle = await Obstacle.PlaceAsync(Database))
        {
            await admin.ConfirmAsync(second);
            await obstacle.CatchAsync();
            await server.StopAsync("KILL");
        }

        (server, address) = await _club.ServeAsync();
        using var sameAdmin = PublishedClub.ClientOf(address, _cookies);
        await LetTheImportsFallSilentAsync();
        Assert.Contains(WebImport.Interrupted, await sameAdmin.GetStringAsync(first));
        Assert.Contains(WebImport.Interrupted, await sameAdmin.GetStringAsync(second));
        var members = await api.CallAsync($"GET {address}api/v1/members");
        Assert.Equal(("1", "kept@example.org"), (members["total"], members["items/0/email"]));

        Assert.Equal(0, (await server.StopAsync("TERM")).ExitCode);
        Assert.False(File.Exists(_club.DatabasePidFile), "The killed Mila's PostgreSQL still runs.");
    }

    public ValueTask DisposeAsync() => _club.DisposeAsync();

    private async Task StartASecondOnTheSamePortAsync(HttpClient admin)
    {
        var url = admin.BaseAddress!.AbsoluteUri.TrimEnd('/');
        var second = await _club.RunAsync("serve", "--urls", url);

        Assert.Contains($"Mila cannot listen on {url}", second.Messages);
        Assert.Equal(3, second.ExitCode);
        Assert.Equal("ok", await admin.GetStringAsync("/health"));
    }

    private async Task<string> KillDatabaseDuringImportAsync(HttpClient admin, HttpClient api)
    {
        var import = await admin.UploadAsync("email\nlost-with-postgres@example.org");
        await using var obstacle = await Obstacle.PlaceAsync(Database);
        await admin.ConfirmAsync(import);

        // Mila needs this lock to start PostgreSQL again, so the outage lasts as long as the test looks at it.
        await using (File.Open(Path.Combine(Data, "database", "control.lock"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            await obstacle.KillDatabaseAsync(Data);
            await Eventually.TrueAsync(async () => (await api.GetAsync("/health")).StatusCode == HttpStatusCode.ServiceUnavailable);

            var page = await admin.GetAsync("/members");
            Assert.Equal((HttpStatusCode.ServiceUnavailable, "text/html"), (page.StatusCode, page.Content.Headers.ContentType?.MediaType));
            Assert.Contains("cannot reach its database", await page.Content.ReadAsStringAsync());
            var problem = await api.CallAsync("GET /api/v1/members");
            Assert.Equal((HttpStatusCode.ServiceUnavailable, "unavailable"), (problem.Status, problem["code"]));
        }

        await Eventually.TrueAsync(async () => (await api.GetAsync("/health")).IsSuccessStatusCode);
        Assert.Contains("kept@example.org", await admin.GetStringAsync("/members"));
        return import;
    }

    // Spares the test the half minute after which a run without a sign of life counts as dead.
    private async Task LetTheImportsFallSilentAsync()
    {
        await using var database = NpgsqlDataSource.Create(Database);
        await database.CreateCommand("UPDATE membership.imports SET seen_at = seen_at - interval '31 seconds'").ExecuteNonQueryAsync();
    }
}
