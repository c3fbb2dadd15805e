namespace Mila.Membership.Privacy.Domain;

internal static class PrivacyPermissions
{
    /// <summary>An admin for anybody; everyone else for themselves.</summary>
    public static Permission Export { get; } = new("personal_data.export", Scope.Linked, Scope.Linked, Scope.Linked);

    public static Permission ExportContact { get; } = Permission.ForAdmins("personal_data.export_contact");

    public static Permission Erase { get; } = Permission.ForAdmins("personal_data.erase");

    public static bool MayExport(Actor actor, Guid? memberUserId) =>
        actor.ScopeOf(Export) == Scope.All || (actor.May(Export) && memberUserId is not null && memberUserId == actor.UserId);
}
