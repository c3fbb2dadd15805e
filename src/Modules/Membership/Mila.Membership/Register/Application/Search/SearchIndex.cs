using System.Text;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Application.Search;

/// <summary>
/// Writes each member's weighted words, and the list of all distinct words that parts and misspellings are matched against.
/// </summary>
internal sealed class SearchIndex(
    MembershipDbContext database, MemberAccess access, Definitions definitions, ISender sender, ClubClock clock)
{
    private const int MaxWordsOfMember = 10_000;

    public static string Quote(string word) => $"'{word.Replace(@"\", @"\\").Replace("'", "''")}'";

    public async Task WriteAsync(IEnumerable<(Guid Id, MemberData Data)> members, CancellationToken cancellation)
    {
        var fields = (await definitions.FieldsAsync(cancellation)).ToDictionary(field => field.Id);
        var groups = (await definitions.GroupsAsync(cancellation)).ToDictionary(group => group.Id, group => group.Name);
        var formerNumbers = await FormerNumbersAsync(cancellation);
        var vocabulary = new Vocabulary();
        var entries = members.GroupBy(member => member.Id, member => member.Data).Select(versions =>
        {
            // Below the numbers in use, since someone else may have been given it since.
            var former = formerNumbers[versions.Key].Where(_ => !versions.Last().IsErased).Select(number => new WeightedText('B', number));
            var texts = TextsOf(versions.Last(), fields, groups).Concat(former).ToList();
            var forAll = texts.Exists(text => text.StaffOnly) ? vocabulary.Vector(texts.Where(text => !text.StaffOnly)) : null;
            return (Id: versions.Key, Staff: vocabulary.Vector(texts), Own: forAll);
        }).ToList();

        // Sorted, so that two writers of the same new words wait for each other instead of deadlocking.
        string[] words = [.. vocabulary.Words.Order(StringComparer.Ordinal)];
        var sounds = Array.ConvertAll(words, NameSound.Of);
        var ids = entries.ConvertAll(entry => entry.Id);
        var staff = entries.ConvertAll(entry => entry.Staff);
        var own = entries.ConvertAll(entry => entry.Own);
        await database.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO membership.search_words (word, sound) SELECT * FROM unnest({words}, {sounds}) ON CONFLICT DO NOTHING;
            INSERT INTO membership.search_entries (member_id, staff_words, own_words)
            SELECT id, staff::tsvector, own::tsvector FROM unnest({ids}, {staff}, {own}) AS given (id, staff, own)
            ON CONFLICT (member_id) DO UPDATE SET staff_words = excluded.staff_words, own_words = excluded.own_words
            """,
            cancellation);
    }

    /// <summary>After a group or a field that these members have was renamed, hidden or deleted.</summary>
    public async Task RewriteAsync(IEnumerable<Guid> memberIds, CancellationToken cancellation)
    {
        definitions.Forget();
        foreach (var chunk in memberIds.Order().Chunk(2000))
        {
            var members = await access.ReadAllMembers().WholeMembers.AsNoTracking()
                .Where(member => chunk.Contains(member.Id))
                .ToListAsync(cancellation);
            await WriteAsync(members.Select(member => (member.Id, member.DataOn(clock.Today))), cancellation);
        }
    }

    public Task RemoveAsync(Guid[] memberIds, CancellationToken cancellation) =>
        database.Database.ExecuteSqlAsync($"DELETE FROM membership.search_entries WHERE member_id = ANY ({memberIds})", cancellation);

    private async Task<ILookup<Guid, string>> FormerNumbersAsync(CancellationToken cancellation) =>
        (await sender.Send(new GetMemberAliases(), cancellation)).Value.ToLookup(alias => alias.MemberId, alias => alias.MemberNumber);

    private static IEnumerable<WeightedText> TextsOf(MemberData data, Dictionary<Guid, CustomField> fields, Dictionary<Guid, string> groups)
    {
        IEnumerable<WeightedText> texts =
        [
            .. MemberField.All.Where(own => own.Weight is not null)
                .Select(own => new WeightedText(own.Weight!.Value, own.TextIn(data), own.StaffOnly)),
            .. data.GroupIds.Select(groupId => new WeightedText('C', groups[groupId])),
            .. data
                .CustomValues.Where(value => fields[value.Key].Type != FieldType.Boolean)
                .Select(value => new WeightedText(
                    fields[value.Key].Type == FieldType.Date ? MemberField.DateWeight : 'C', value.Value, fields[value.Key].StaffOnly)),
        ];
        return texts.Where(text => text.Text is not null);
    }

    private readonly record struct WeightedText(char Weight, string? Text, bool StaffOnly = false);

    /// <summary>Takes each distinct text of a batch apart once: thousands of members share a few names, streets and towns.</summary>
    private sealed class Vocabulary
    {
        private readonly Dictionary<string, string[]> _quotedWords = [];

        public HashSet<string> Words { get; } = [];

        public string Vector(IEnumerable<WeightedText> texts)
        {
            var (vector, count) = (new StringBuilder(), 0);
            foreach (var text in texts)
            {
                // A date is one word, found whole or by its year.
                foreach (var word in text.Weight == MemberField.DateWeight ? [Quote(text.Text!)] : WordsOf(text.Text!))
                {
                    if (count++ < MaxWordsOfMember)
                    {
                        vector.Append(word).Append(":1").Append(text.Weight).Append(' ');
                    }
                }
            }

            return vector.ToString();
        }

        private string[] WordsOf(string text)
        {
            if (!_quotedWords.TryGetValue(text, out var quoted))
            {
                string[] words = [.. SearchWords.Stored(text).Distinct()];
                Words.UnionWith(words);
                _quotedWords[text] = quoted = Array.ConvertAll(words, Quote);
            }

            return quoted;
        }
    }
}
