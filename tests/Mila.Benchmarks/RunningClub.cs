using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Storage;
using Npgsql;

namespace Mila.Benchmarks;

/// <summary>A published Mila on a new data folder, with a signed-in admin, a token, and a connection to its database.</summary>
internal sealed class RunningClub(string program, DirectoryInfo folder, DatabaseLease database) : IAsyncDisposable
{
    private const string Admin = "admin@example.org";
    private const string Password = "a password for the benchmark";

    private Process _server = null!;

    public HttpClient Pages { get; private set; } = null!;

    public HttpClient Api { get; private set; } = null!;

    public NpgsqlDataSource Sql { get; } = NpgsqlDataSource.Create($"{database.ConnectionString};Command Timeout=0");

    public string Folder => folder.FullName;

    public double PeakMegabytes => Process.GetProcessById(_server.Id).PeakWorkingSet64 / 1e6;

    public static async Task<RunningClub> StartAsync(string program)
    {
        var folder = Directory.CreateTempSubdirectory("mila-benchmark-");
        var club = new RunningClub(
            program,
            folder,
            await DatabaseLease.OpenAsync(new ConfigurationBuilder().Build(), new(folder.FullName), default)
        );
        await club.RunAsync("fee-types", "add", "Adults", "--amount", "120", "--interval", "yearly", "--default");
        await club.RunAsync("settings", "set", "sepa.iban", "DE02300606010002474689");
        await club.RunAsync("settings", "set", "sepa.creditor_id", "DE98ZZZ09999999999");
        return club;
    }

    public async Task ServeAsync()
    {
        _server = Start("serve", "--urls", "http://127.0.0.1:0");
        var address = new Uri(Regex.Match(await _server.StandardOutput.ReadLineAsync() ?? "", @"http\S+").Value);
        (Pages, Api) = (Client(address), Client(new(address, "/api/v1/")));
        await Pages.GetStringAsync("/sign-in");
    }

    public async Task SignInAsync()
    {
        var token = Regex
            .Match(await Pages.GetStringAsync("/sign-in"), "__RequestVerificationToken\"[^>]*value=\"([^\"]+)")
            .Groups[1]
            .Value;
        await Pages.PostAsync(
            "/sign-in",
            new FormUrlEncodedContent([new("Email", Admin), new("Password", Password), new("__RequestVerificationToken", token)])
        );
        Api.DefaultRequestHeaders.Authorization = new("Bearer", (await RunAsync("tokens", "add", Admin)).Trim());
    }

    public async Task<string> RunAsync(params string[] arguments)
    {
        using var command = Start(arguments);
        var output = await command.StandardOutput.ReadToEndAsync();
        await command.WaitForExitAsync();
        return command.ExitCode == 0 ? output : throw new InvalidOperationException($"mila {arguments[0]} exited with {command.ExitCode}.");
    }

    public async Task<object?> ExecuteAsync(string sql)
    {
        await using var command = Sql.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }

    public async ValueTask DisposeAsync()
    {
        _server.Kill();
        await _server.WaitForExitAsync();
        await Sql.DisposeAsync();
        await database.DisposeAsync();
        folder.Delete(recursive: true);
    }

    // A redirect would hide a failed sign-in behind a quick page.
    private static HttpClient Client(Uri address) =>
        new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = address,
            Timeout = Timeout.InfiniteTimeSpan,
        };

    private Process Start(params string[] arguments) => Process.Start(new ProcessStartInfo(program, arguments)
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
    }
        )!;
}
