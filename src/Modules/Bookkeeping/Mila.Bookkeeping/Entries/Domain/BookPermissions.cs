namespace Mila.Bookkeeping.Entries.Domain;

internal static class BookPermissions
{
    public static Permission Read { get; } = new("books.read") { Auditor = Scope.All };

    public static Permission Write { get; } = Permission.ForTreasurers("books.write");

    /// <summary>The auditor's tick, which changes no entry.</summary>
    public static Permission Check { get; } = new("books.check") { Auditor = Scope.All };

    /// <summary>Not for treasurers, so that a closed year is locked against those who keep the books.</summary>
    public static Permission Reopen { get; } = Permission.ForAdmins("books.reopen");
}
