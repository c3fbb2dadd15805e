using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership.Register.Application.Search;

/// <summary>Earlier releases stored the search's words without their sound.</summary>
internal sealed class AddSoundsToSearch(MembershipDbContext database) : IDataRepair
{
    public string Name => "membership.add_sounds_to_search";

    public async Task RunAsync(CancellationToken cancellation)
    {
        var words = await database.Database.SqlQuery<string>($"SELECT word FROM membership.search_words WHERE sound IS NULL")
            .ToArrayAsync(cancellation);
        var sounds = Array.ConvertAll(words, NameSound.Of);
        await database.Database.ExecuteSqlAsync(
            $"""
            UPDATE membership.search_words stored SET sound = given.sound
            FROM unnest({words}, {sounds}) AS given (word, sound) WHERE stored.word = given.word AND given.sound IS NOT NULL
            """,
            cancellation);
    }
}
