using MediatR;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;

namespace Mila.Authorization.Pages.Roles;

internal sealed class RoleField(ISender sender) : IUserField
{
    public Phrase Label => Phrase.Of("Role");

    public int Order => 10;

    public async Task<IReadOnlyDictionary<Guid, string>> CellsAsync(IReadOnlyList<Guid> userIds, CancellationToken cancellation) =>
        (await sender.Send(new GetUserRoles(userIds), cancellation)).Value;

    public async Task<IReadOnlyList<Guid>> SearchAsync(string text, CancellationToken cancellation) =>
        (await sender.Send(new FindUsersByRole(text), cancellation)).Value;

    public async Task<Fragment> LoadAsync(Guid? userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation)
    {
        var roles = (await sender.Send(new ListRoles(), cancellation)).Value;
        var chosen = form.GetValueOrDefault("role")
            ?? (userId is { } id ? (await CellsAsync([id], cancellation)).GetValueOrDefault(id) : null)
            ?? roles.Single(role => role.IsDefault).Name;
        return new("/Pages/Roles/_RoleField.cshtml", (roles, chosen));
    }

    public Task SaveAsync(Guid userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation) =>
        form.TryGetValue("role", out var role) ? sender.Send(new AssignRole(userId, role), cancellation) : Task.CompletedTask;
}
