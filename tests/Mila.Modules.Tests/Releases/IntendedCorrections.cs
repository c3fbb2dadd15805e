using Mila.Modules.Tests.Releases.Facts;

namespace Mila.Modules.Tests.Releases;

/// <summary>All that an update may change in a club of an earlier release. Each entry has a comment that says why.</summary>
internal static class IntendedCorrections
{
    private static readonly Correction[] All =
    [
    ];

    public static IEnumerable<Correction> Of(Release release, string club) =>
        All.Where(correction => correction.Version == release.Version && correction.Club == club);
}
