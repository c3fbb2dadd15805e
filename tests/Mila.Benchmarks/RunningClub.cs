using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;

namespace Mila.Benchmarks;

/// <summary>A published Mila on a new data folder, with a signed-in admin, a token, and a connection to its database.</summary>
internal sealed partial class RunningClub(string program, DirectoryInfo folder, DatabaseLease database) : IAsyncDisposable
{
    private const string Admin = "admin@example.org";
    private const string Password = "a password for the benchmark";

    private readonly CookieContainer _cookies = new();
    private RunningServer _server = null!;
    private string _token = "";

    public HttpClient Pages { get; private set; } = null!;

    public HttpClient Api { get; private set; } = null!;

    public NpgsqlDataSource Sql { get; } = NpgsqlDataSource.Create($"{database.ConnectionString};Command Timeout=0");

    public string Folder => folder.FullName;

    public double Megabytes => _server.Megabytes;

    public double PeakMegabytes => _server.PeakMegabytes;

    public static async Task<RunningClub> StartAsync(string program)
    {
        var folder = Directory.CreateTempSubdirectory("mila-benchmark-");
        var database = await DatabaseLease.OpenAsync(new ConfigurationBuilder().Build(), new(folder.FullName), default);
        var club = new RunningClub(program, folder, database);
        club._token = (await club.RunAsync("tokens", "add", Admin)).Trim();
        await club.ServeAsync();
        await LetStartUpJobsPassAsync();
        var formToken = FormToken().Match(await club.Pages.GetStringAsync("/sign-in")).Groups[1].Value;
        await club.Pages.PostAsync(
            "/sign-in",
            new FormUrlEncodedContent([new("Email", Admin), new("Password", Password), new("__RequestVerificationToken", formToken)]));
        return club;
    }

    public async Task ServeAsync()
    {
        _server = await RunningServer.StartAsync(Mila("serve"));
        (Pages, Api) = (_server.Client("/", _cookies), _server.Client("/api/v1/", new()));
        Api.DefaultRequestHeaders.Authorization = new("Bearer", _token);
    }

    public Task StopAsync() => _server.StopAsync();

    public async Task RestartAsync()
    {
        await StopAsync();
        await ServeAsync();
        await LetStartUpJobsPassAsync();
    }

    public async Task<string> PostAsync(string route, string body) =>
        await (await Api.PostAsync(route, new StringContent(body))).Content.ReadAsStringAsync();

    public async Task<string> RunAsync(params string[] arguments)
    {
        using var command = Process.Start(Mila(arguments))!;
        var output = await command.StandardOutput.ReadToEndAsync();
        await command.WaitForExitAsync();
        return command.ExitCode == 0 ? output : throw new InvalidOperationException($"mila {arguments[0]} ended with {command.ExitCode}.");
    }

    public async Task<object?> ExecuteAsync(string sql)
    {
        await using var command = Sql.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }

    /// <summary>Does now what PostgreSQL would do by itself within minutes, in the middle of the next measurement.</summary>
    public async Task SettleAsync()
    {
        await ExecuteAsync("VACUUM");
        await ExecuteAsync("CHECKPOINT");
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        await Sql.DisposeAsync();
        await database.DisposeAsync();
        folder.Delete(recursive: true);
    }

    // A server starts its scheduler, and with it a billing run, just after its first page. They would share the next measurement's work.
    private static Task LetStartUpJobsPassAsync() => Task.Delay(TimeSpan.FromSeconds(6));

    [GeneratedRegex("__RequestVerificationToken\"[^>]*value=\"([^\"]+)")]
    private static partial Regex FormToken();

    private ProcessStartInfo Mila(params string[] arguments) => new(program, arguments)
    {
        RedirectStandardOutput = true,
        Environment =
        {
            ["MILA_DATA_DIR"] = Folder,
            ["DATABASE_URL"] = "",
            ["ADMIN_EMAIL"] = Admin,
            ["ADMIN_PASSWORD"] = Password,
            ["CLUB_NAME"] = "Benchmark",
        },
    };
}
