namespace Mila.Membership.Documents.Domain;

/// <summary>An adult sees what is shared with the household's children, but nothing of their mandates.</summary>
internal sealed class DocumentsOfChildren : IChildPermissions
{
    public IEnumerable<Permission> Permissions => [DocumentPermissions.ReadOfMembers];
}
