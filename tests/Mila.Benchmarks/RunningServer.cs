using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Mila.Benchmarks;

/// <summary>A web server's process that has answered its first page.</summary>
internal sealed partial record RunningServer(Process Process, Uri Address)
{
    public double Megabytes => Process.GetProcessById(Process.Id).WorkingSet64 / 1e6;

    public double PeakMegabytes => Process.GetProcessById(Process.Id).PeakWorkingSet64 / 1e6;

    public static async Task<RunningServer> StartAsync(ProcessStartInfo program)
    {
        program.ArgumentList.Add("--urls=http://127.0.0.1:0");
        program.RedirectStandardOutput = true;
        var process = Process.Start(program)!;
        var server = new RunningServer(process, new(Url().Match(await process.StandardOutput.ReadLineAsync() ?? "").Value));
        using var client = server.Client("/", new());
        await client.GetStringAsync("sign-in");
        return server;
    }

    // A redirect would hide a failed sign-in behind a quick page.
    public HttpClient Client(string path, System.Net.CookieContainer cookies) =>
        new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false, CookieContainer = cookies })
        {
            BaseAddress = new(Address, path),
            Timeout = Timeout.InfiniteTimeSpan,
            DefaultRequestHeaders = { AcceptLanguage = { new("en") } },
        };

    // Not killed, or the next server would spend its start on recovering this one's jobs.
    public async Task StopAsync()
    {
        if (!Process.HasExited)
        {
            using var signal = Process.Start("/bin/sh", ["-c", $"kill {Process.Id}"]);
            await Process.WaitForExitAsync();
        }
    }

    [GeneratedRegex(@"http\S+")]
    private static partial Regex Url();
}
