using Mila.Modules.Tests.Releases;

namespace Mila.Modules.Tests.Trust;

/// <summary>Release 0.1.0 took everyone for erased whose number began with "erased-".</summary>
public sealed class ErasedMigrationTests
{
    private const string Marked = "SELECT member_number FROM membership.members WHERE is_erased";

    [Theory]
    [InlineData("notes = NULL", true)]
    [InlineData("join_date = '2001-01-01'", true)]
    [InlineData("member_number = 'erased-2'", false)]
    [InlineData("last_name = 'Roth'", false)]
    [InlineData("city = 'Kiel'", false)]
    public async Task Only_those_are_marked_who_hold_no_more_than_an_erasure_leaves(string editSinceErasure, bool isMarked)
    {
        await using var club = await LoadAsync();
        Assert.Single(await club.QueryAsync<Guid>(
            $"UPDATE membership.members SET {editSinceErasure} WHERE last_name = 'Anonym' RETURNING id"));

        await club.ServicesAsync();

        Assert.Equal(isMarked ? 1 : 0, (await club.QueryAsync<string>(Marked)).Count);
    }

    [Fact]
    public async Task A_custom_value_is_more_than_that()
    {
        await using var club = await LoadAsync();
        Assert.Single(await club.QueryAsync<Guid>(
            """
            INSERT INTO membership.custom_values
            SELECT member.id, field_id, text, number FROM membership.members AS member, membership.custom_values
            WHERE last_name = 'Anonym' LIMIT 1 RETURNING member_id
            """));

        await club.ServicesAsync();

        Assert.Empty(await club.QueryAsync<string>(Marked));
    }

    /// <summary>The club has one erased member, and a living one with the number erased-1.</summary>
    private static async Task<TestClub> LoadAsync()
    {
        var club = await TestClub.CreateAsync(migrated: false);
        await new StoredClub(new("0.1.0"), Release.MoneyClub).LoadAsync(club);
        return club;
    }
}
