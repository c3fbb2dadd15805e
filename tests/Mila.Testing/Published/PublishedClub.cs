using System.Diagnostics;
using System.Net;
using System.Runtime.Versioning;

namespace Mila.Testing.Published;

/// <summary>A club that runs the published program from an empty folder, on the embedded database and the real clock.</summary>
[SupportedOSPlatform("linux")]
public sealed class PublishedClub : IAsyncDisposable
{
    private static readonly string[] Inherited = ["PATH", "DOTNET_ROOT"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("mila-club-");
    private readonly List<TestProcess> _processes = [];
    private readonly string[] _program;

    internal PublishedClub(string program, bool asAnotherUser)
    {
        _program = asAnotherUser ? ["setpriv", "--reuid=1", "--regid=1", "--clear-groups", program] : [program];
        _folder.UnixFileMode |= UnixFileMode.OtherExecute | (asAnotherUser ? UnixFileMode.OtherRead | UnixFileMode.OtherWrite : 0);
        Environment = Inherited.ToDictionary(name => name, System.Environment.GetEnvironmentVariable);
        Environment["MILA_DATA_DIR"] = "data";
    }

    /// <summary>The working directory of its processes.</summary>
    public string Folder => _folder.FullName;

    /// <summary>All that its processes get.</summary>
    public Dictionary<string, string?> Environment { get; }

    /// <summary>Exists while PostgreSQL runs, and starts with its process id.</summary>
    public string DatabasePidFile => Path.Combine(Folder, "data", "database", "cluster", "postmaster.pid");

    /// <summary>Runs the program that the build has put beside the tests, which saves publishing it.</summary>
    public static PublishedClub OfBuild()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These tests use Linux's signals and tools.");
        return new(Path.Combine(AppContext.BaseDirectory, "mila"), asAnotherUser: false);
    }

    /// <summary>Real processes on the database of a club that the test also reaches directly.</summary>
    public static PublishedClub Of(TestClub club)
    {
        var processes = OfBuild();
        foreach (var (name, value) in club.Environment.Where(variable => variable.Key != "MILA_LOG_ERROR_TEXTS"))
        {
            processes.Environment[name] = value;
        }

        return processes;
    }

    /// <summary>A client that reads English and follows no redirect. Cookies hold for every port, as in a browser.</summary>
    public static HttpClient ClientOf(Uri address, CookieContainer? cookies = null) =>
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false, CookieContainer = cookies ?? new() })
        {
            BaseAddress = address,
            DefaultRequestHeaders = { { "Accept-Language", "en" } },
        };

    public Task<CommandOutcome> RunAsync(params string[] arguments) => Start(arguments).FinishAsync();

    /// <summary>Returns once it listens on a free loopback port.</summary>
    public async Task<(TestProcess Process, Uri Address)> ServeAsync()
    {
        var process = Start("serve", "--urls", "http://127.0.0.1:0");
        return (process, await process.ReadLinkAsync());
    }

    public TestProcess Start(params string[] arguments) => StartProgram([.. _program, .. arguments]);

    /// <summary>Starts any program as a terminal would: in a process group of its own, and not deaf to Ctrl-C.</summary>
    public TestProcess StartProgram(params string[] command)
    {
        var start = new ProcessStartInfo("setsid", ["env", "--default-signal=INT", .. command]) { WorkingDirectory = Folder };
        start.Environment.Clear();
        foreach (var variable in Environment)
        {
            start.Environment.Add(variable);
        }

        _processes.Add(new(start));
        return _processes[^1];
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var process in _processes)
        {
            using (process)
            {
                await (process.HasExited ? Task.CompletedTask : process.StopAsync("TERM"));
            }
        }

        _folder.Delete(recursive: true);
    }
}
