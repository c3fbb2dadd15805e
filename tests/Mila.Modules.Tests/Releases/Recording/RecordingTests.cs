namespace Mila.Modules.Tests.Releases.Recording;

public sealed class RecordingTests : IDisposable
{
    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("mila-release-");

    // With MILA_RELEASE_FOLDER, as scripts/record-release sets it, the record is kept.
    [Fact]
    public async Task The_present_version_can_be_put_on_record()
    {
        var folder = Environment.GetEnvironmentVariable("MILA_RELEASE_FOLDER") ?? _scratch.FullName;
        var release = new Release(Release.PresentVersion) { Folder = folder };

        await new ReleaseRecorder(release).RecordAsync();

        await using var club = await TestClub.CreateAsync(migrated: false);
        var stored = new StoredClub(release, Release.MoneyClub);
        await stored.LoadAsync(club);
        Assert.Empty(await stored.FactDifferencesAsync(club));
    }

    public void Dispose() => _scratch.Delete(recursive: true);
}
