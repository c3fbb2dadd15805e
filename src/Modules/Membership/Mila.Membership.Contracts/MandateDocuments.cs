namespace Mila.Membership.Contracts;

/// <summary>Tells whose the mandates are that documents hang on. It checks no permission.</summary>
public interface IMandateHolders : IExtension
{
    /// <summary>The present mandate of a member or a contact; null if they have none.</summary>
    Task<HeldMandate?> FindAsync(Guid personId, CancellationToken cancellation);

    /// <summary>By mandate, the members and contacts who have it now.</summary>
    Task<ILookup<Guid, Guid>> PeopleOfAsync(IReadOnlyList<Guid> mandateIds, CancellationToken cancellation);
}

/// <param name="AccountHolderId">The one among those who have it whose account it is, as far as the names tell.</param>
public sealed record HeldMandate(Guid Id, string Reference, Guid? AccountHolderId);

public static class DocumentPermissions
{
    /// <summary>The club's shared documents. <see cref="Scope.Linked"/> reaches them only while the user's member has not left.</summary>
    public static Permission Read { get; } = Permission.ForUsers("documents.read") with { OwnData = Scope.Linked };

    public static Permission ReadOfMembers { get; } =
        new("documents.read_of_members", OwnData: Scope.Linked, ReadOnly: Scope.All, NormalUser: Scope.All);

    /// <summary>A signed mandate shows the whole IBAN, so this goes as far as the permission to see that.</summary>
    public static Permission ReadOfMandates { get; } = new("documents.read_of_mandates", OwnData: Scope.Linked, NormalUser: Scope.All);

    /// <summary>Also those that are not shared, of whatever the actor may read.</summary>
    public static Permission ReadUnshared { get; } = Permission.ForStaff("documents.read_unshared");

    public static Permission Manage { get; } = Permission.ForWritingStaff("documents.manage");
}
