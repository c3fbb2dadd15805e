using Mila.Authorization.Application.Roles;

namespace Mila.Testing;

internal static class TestHeads
{
    public const string Role = "Abteilungsleitung";

    /// <summary>The user of that role, who leads just these groups from now on.</summary>
    public static async Task<Actor> HeadOfAsync(this TestClub club, params Guid[] groupIds)
    {
        var head = await club.UserAsync(Role);
        await club.SendAsync(new AssignRole(head.UserId!.Value, Role) { GroupIds = groupIds });
        return head;
    }
}
