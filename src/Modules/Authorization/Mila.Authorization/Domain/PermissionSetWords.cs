namespace Mila.Authorization.Domain;

internal static class PermissionSetWords
{
    public static Phrase Label(this PermissionSet set) => set switch
    {
        PermissionSet.OwnData => Phrase.Of("Own data"),
        PermissionSet.ReadOnly => Phrase.Of("Read only"),
        PermissionSet.NormalUser => Phrase.Of("Read and change"),
        PermissionSet.GroupLeader => Phrase.Of("Own groups"),
        PermissionSet.Auditor => Phrase.Of("Read and audit"),
        PermissionSet.Treasurer => Phrase.Of("Finances"),
        PermissionSet.Admin => Phrase.Of("Everything"),
        _ => Phrase.Of("No access"),
    };
}
