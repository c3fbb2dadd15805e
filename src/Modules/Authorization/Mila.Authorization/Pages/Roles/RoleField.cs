using MediatR;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.Membership.Contracts;

namespace Mila.Authorization.Pages.Roles;

/// <param name="Led">The ticked ones of <paramref name="Groups"/>.</param>
internal sealed record RoleChoice(IReadOnlyList<RoleRow> Roles, string Chosen, IReadOnlyList<GroupName> Groups, IReadOnlyList<Guid> Led);

internal sealed class RoleField(ISender sender) : IUserField
{
    public Phrase Label => Phrase.Of("Role");

    public int Order => 10;

    public async Task<IReadOnlyDictionary<Guid, string>> CellsAsync(IReadOnlyList<Guid> userIds, CancellationToken cancellation)
    {
        var roles = (await sender.Send(new GetUserRoles(userIds), cancellation)).Value;
        var led = (await sender.Send(new GetLedGroups(userIds), cancellation)).Value;
        return roles.ToDictionary(
            role => role.Key,
            role => led.Contains(role.Key) ? $"{role.Value} ({string.Join(", ", led[role.Key].Select(group => group.Name))})" : role.Value);
    }

    public async Task<IReadOnlyList<Guid>> SearchAsync(string text, CancellationToken cancellation) =>
        (await sender.Send(new FindUsersByRole(text), cancellation)).Value;

    public async Task<Fragment> LoadAsync(Guid? userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation)
    {
        Guid[] ids = userId is null ? [] : [userId.Value];
        var roles = (await sender.Send(new ListRoles(), cancellation)).Value;
        var stored = (await sender.Send(new GetUserRoles(ids), cancellation)).Value.Values.SingleOrDefault();
        var led = (await sender.Send(new GetLedGroups(ids), cancellation)).Value.SelectMany(groups => groups);
        var choice = new RoleChoice(
            roles,
            form.GetValueOrDefault("role") ?? stored ?? roles.Single(role => role.IsDefault).Name,
            (await sender.Send(new GetGroupNames(), cancellation)).Value,
            form.ContainsKey("role") ? TickedIn(form) : [.. led.Select(group => group.Id)]);
        return new("/Pages/Roles/_RoleField.cshtml", choice);
    }

    public Task SaveAsync(Guid userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation) =>
        form.TryGetValue("role", out var role)
            ? sender.Send(new AssignRole(userId, role) { GroupIds = TickedIn(form) }, cancellation)
            : Task.CompletedTask;

    private static List<Guid> TickedIn(IReadOnlyDictionary<string, string> form) =>
    [
        .. form.GetValueOrDefault("group_ids", "").Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(text => Guid.TryParse(text, out var id) ? id : Guid.Empty),
    ];
}
