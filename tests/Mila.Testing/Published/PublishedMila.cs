using System.Diagnostics;
using System.Reflection;
using System.Runtime.Versioning;

namespace Mila.Testing.Published;

/// <summary>An assembly fixture: what <c>dotnet publish src/Host</c> makes of the build under test, published when first needed.</summary>
[SupportedOSPlatform("linux")]
public sealed class PublishedMila : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("mila-published-");
    private readonly Lazy<Task> _published;

    public PublishedMila() => _published = new(PublishAsync);

    /// <summary>Debug or Release, as the tests were built.</summary>
    public static string Configuration { get; } =
        typeof(PublishedMila).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    /// <param name="asAnotherUser">Runs it as an ordinary user while the tests run as root. Without root the test reports a skip.</param>
    public async Task<PublishedClub> NewClubAsync(bool asAnotherUser = false)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These tests use Linux's signals and tools.");
        Assert.SkipWhen(asAnotherUser && !Environment.IsPrivilegedProcess, "Only root can become another user.");
        await _published.Value;
        return new(Path.Combine(_folder.FullName, "mila"), asAnotherUser);
    }

    /// <summary>As if it had been built without micromamba.</summary>
    public async Task<PublishedClub> NewClubWithoutPostgresAsync()
    {
        await (await NewClubAsync()).DisposeAsync();
        var copy = _folder.CreateSubdirectory(Path.GetRandomFileName());
        foreach (var file in _folder.GetFiles().Where(file => !file.Name.StartsWith("postgres-", StringComparison.Ordinal)))
        {
            file.CopyTo(Path.Combine(copy.FullName, file.Name));
        }

        return new(Path.Combine(copy.FullName, "mila"), asAnotherUser: false);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private async Task PublishAsync()
    {
        _folder.UnixFileMode |= UnixFileMode.OtherRead | UnixFileMode.OtherExecute;
        string[] arguments = ["publish", "src/Host", "--no-build", "--disable-build-servers", "-c", Configuration, "-o", _folder.FullName];
        using var publish = new TestProcess(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Repository.Root });
        var outcome = await publish.FinishAsync();
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Messages);
    }
}
