using Mila.Membership.Register.Application.Members;

namespace Mila.Membership.Mailings.Application;

internal static class ReadersOfMailings
{
    /// <summary>The members of each mail or letter. One whose members have all gone meanwhile is left out.</summary>
    public static async Task<List<List<MemberRecord>>> LoadEachAsync(
        this MemberReader reader, IReadOnlyList<Guid[]> readers, CancellationToken cancellation)
    {
        var members = (await reader.LoadAsync([.. readers.SelectMany(ids => ids)], cancellation)).ToDictionary(member => member.Id);
        var loaded = readers.Select(ids => ids.Select(members.GetValueOrDefault).OfType<MemberRecord>().ToList());
        return [.. loaded.Where(each => each.Count > 0)];
    }
}
