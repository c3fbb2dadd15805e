using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using Mila.Accounts.Ways;
using Mila.Host;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Testing;

/// <summary>The clock, the log and the data folder that every Mila of one test club shares.</summary>
/// <param name="connectionString">Null for the embedded database.</param>
internal sealed class ClubSurroundings(string? connectionString) : IDisposable
{
    private static readonly DateTimeOffset Start = new(2025, 6, 15, 10, 0, 0, TimeSpan.Zero);

    public FakeTimeProvider Clock { get; } = new(Start);

    public LogRecorder Log { get; } = new();

    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("mila-club-");

    public Uri? SignInProvider { get; set; }

    public Dictionary<string, string?> NewEnvironment() => new()
    {
        ["DATABASE_URL"] = connectionString,
        ["MILA_SECRET_KEY"] = TestCluster.SecretKey,
        ["MILA_DATA_DIR"] = Folder.FullName,
        ["MILA_LOG_ERROR_TEXTS"] = "true",
    };

    public Installation Install(Composition composition, Dictionary<string, string?> environment, Action<IServiceCollection>? adjust) =>
        new(composition, new ConfigurationBuilder().AddInMemoryCollection(environment).Build(), services =>
        {
            services.Replace(ServiceDescriptor.Singleton<TimeProvider>(Clock));
            services.AddLogging(logging => logging.ClearProviders().AddProvider(Log).AddFilter("Npgsql", LogLevel.Debug));
            services.Configure<PasswordHasherOptions>(options => options.IterationCount = 10);
            services.AddHttpClient(Handshake.HttpClientName).AddHttpMessageHandler(() => new Detour(() => SignInProvider));
            adjust?.Invoke(services);
        });

    public void Reset()
    {
        Clock.AutoAdvanceAmount = TimeSpan.Zero;
        Clock.AdjustTime(Start);
        SignInProvider = null;
        Log.Clear();
        Folder.Delete(recursive: true);
        Folder.Create();
    }

    public void Dispose() => Folder.Delete(recursive: true);
}
