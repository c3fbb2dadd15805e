using Mila.Membership.Contracts;
using Mila.Membership.Listing.Application;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Testing;

internal static class TestMembers
{
    /// <summary>A member called "First Last" with an address of their own, and whatever <paramref name="more"/> gives.</summary>
    public static MemberInput Input(string name = "Ilka Brandhoff", string? joined = null, string? left = null, MemberInput? more = null)
    {
        var input = more ?? new();
        return input with
        {
            FirstName = name.Split(' ', 2)[0],
            LastName = name.Split(' ', 2).ElementAtOrDefault(1),
            Email = input.Email.Or($"{Random.Shared.NextInt64(1L << 50, 1L << 51).ToString(provider: null).Replace('0', '9')}@example.org"),
            JoinDate = joined is null ? null : DateOnly.ParseExact(joined, "yyyy-MM-dd"),
            ExitDate = left is null ? null : DateOnly.ParseExact(left, "yyyy-MM-dd"),
        };
    }

    public static Task<Guid> AddMemberAsync(
        this TestClub club, string name = "Ilka Brandhoff", string? joined = null, string? left = null, MemberInput? more = null) =>
        club.SendAsync(new CreateMember(Input(name, joined, left, more)));

    public static MemberInput With(params (string Slug, string? Text)[] values) =>
        new() { CustomFields = values.ToDictionary(value => value.Slug, value => (object?)value.Text) };

    public static async Task<MemberData> MemberAsync(this TestClub club, Guid id) => (await club.SendAsync(new GetMember(id))).Data;

    public static Task<CustomField> AddFieldAsync(
        this TestClub club, string name, FieldType type = FieldType.String, CustomFieldInput? more = null) =>
        club.SendAsync(new SaveCustomField(null, (more ?? new()) with { Name = name, Type = type }));

    public static async Task<Guid> AddGroupAsync(this TestClub club, string name) =>
        (await club.SendAsync(new SaveGroup(null, new(name)))).Id;

    /// <param name="query">As in the list's address: <c>status=active&amp;sort_field=city</c>.</param>
    public static Dictionary<string, string> Parameters(string query) =>
        query
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The display names in the list.</summary>
    public static async Task<string[]> NamesAsync(this TestClub club, string query = "", Actor? actor = null) =>
        [.. (await club.SendAsync(new ListMembers(Parameters(query)), actor)).Items.Select(member => member.Data.DisplayName)];

    public static async Task<string[]> SearchAsync(this TestClub club, string text, Actor? actor = null) =>
        [
            .. (await club.SendAsync(new ListMembers(new Dictionary<string, string> { ["query"] = text }), actor)).Items.Select(member =>
                member.Data.DisplayName),
        ];

    /// <summary>An <c>own_data</c> actor whose member this is.</summary>
    public static async Task<Actor> SelfAsync(this TestClub club, Guid memberId)
    {
        var actor = TestClub.ActorWith(PermissionSet.OwnData);
        await club.QueryAsync<int>($"UPDATE membership.members SET user_id = '{actor.UserId}' WHERE id = '{memberId}'");
        return actor;
    }
}
