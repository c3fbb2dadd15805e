namespace Mila.Modules.Tests.Releases;

/// <summary>The clubs of every release reach today's Mila whole, by a restore and by an update in place.</summary>
public sealed class UpdateTests
{
    public static MatrixTheoryData<string, string> StoredClubs => new(Release.Versions, Release.Clubs);

    public static TheoryData<string> Versions => [.. Release.Versions];

    [Theory]
    [MemberData(nameof(StoredClubs))]
    public async Task A_restore_loses_nothing(string version, string name)
    {
        await using var club = await TestClub.CreateAsync();
        var stored = new StoredClub(new(version), name);

        await stored.RestoreAsync(club);

        AssertNone([.. await stored.RowDifferencesAsync(club, wasRestored: true), .. await stored.FactDifferencesAsync(club)]);
    }

    [Theory]
    [MemberData(nameof(StoredClubs))]
    public async Task An_update_in_place_loses_nothing(string version, string name)
    {
        await using var club = await TestClub.CreateAsync(migrated: false);
        var stored = new StoredClub(new(version), name);
        await stored.LoadAsync(club);

        await club.ServicesAsync();

        AssertNone([.. await stored.RowDifferencesAsync(club, wasRestored: false), .. await stored.FactDifferencesAsync(club)]);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_restored_club_is_billed_in_the_next_year(string version)
    {
        await using var club = await TestClub.CreateAsync();
        await new StoredClub(new(version), Release.DemoClub).RestoreAsync(club);
        club.SetTime("2026-06-16 12:00");
        Assert.DoesNotContain("2026-01-01", (await club.RunAsync("fees", "export")).Output);

        await club.RunAsync("fees", "generate");

        Assert.Contains("2026-01-01", (await club.RunAsync("fees", "export")).Output);
    }

    [Fact]
    public async Task A_role_that_has_the_name_of_a_new_one_keeps_its_set()
    {
        await using var club = await TestClub.CreateAsync(migrated: false);
        await new StoredClub(new("0.1.0"), Release.DemoClub).LoadAsync(club);
        await club.QueryAsync<int>("UPDATE access.roles SET name = 'FINANZEN', name_key = 'finanzen' WHERE name = 'Buchhaltung'");

        await club.ServicesAsync();

        Assert.Equal(
            ["Abteilungsleitung group_leader", "FINANZEN read_only"],
            await club.QueryAsync<string>(
                "SELECT name || ' ' || permission_set_name FROM access.roles WHERE name ~* '^(fi|ab)' ORDER BY 1"));
    }

    private static void AssertNone(List<string> differences) => Assert.True(
        differences.Count == 0, $"Mend these, or list them in {nameof(IntendedCorrections)}:\n{string.Join('\n', differences)}");
}
