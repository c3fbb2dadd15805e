namespace Mila.Authorization.Pages.Roles;

/// <summary>The permission sets in a volunteer's words.</summary>
internal static class SetLabels
{
    private static readonly Phrase Own = Phrase.Of("Their own");
    private static readonly Phrase Led = Phrase.Of("Their groups");
    private static readonly Phrase All = Phrase.Of("All");
    private static readonly Phrase Yes = Phrase.Of("Yes");

    /// <summary>In the order of <see cref="Domain.Role.Sets"/>; null where the set does not allow it.</summary>
    public static IReadOnlyList<(Phrase Action, Phrase?[] Reach)> Table { get; } =
    [
        (Phrase.Of("See members"), [Own, Led, All, All, All, All, All]),
        (Phrase.Of("See fees and payments"), [Own, null, All, All, All, All, All]),
        (Phrase.Of("Export data"), [Own, Led, All, All, All, All, All]),
        (Phrase.Of("See statistics"), [null, Led, All, All, All, All, All]),
        (Phrase.Of("Write mailings; end a place in a group"), [null, Led, null, null, All, All, All]),
        (Phrase.Of("Change name, address and custom fields"), [Own, null, null, null, All, All, All]),
        (Phrase.Of("See full IBANs and change mandates"), [Own, null, null, null, All, All, All]),
        (Phrase.Of("Add and delete members; groups, join requests and notices"), [null, null, null, null, Yes, Yes, Yes]),
        (Phrase.Of("See statements and reminders"), [null, null, null, Yes, Yes, Yes, Yes]),
        (Phrase.Of("Record payments; direct debits, statements and reminders"), [null, null, null, null, Yes, Yes, Yes]),
        (Phrase.Of("See the history of fees and payments"), [null, null, null, Yes, null, Yes, Yes]),
        (Phrase.Of("See the books and their vouchers; tick entries as checked"), [null, null, null, Yes, null, Yes, Yes]),
        (Phrase.Of("Keep the books and issue donation receipts"), [null, null, null, null, null, Yes, Yes]),
        (Phrase.Of("Fee types, imports, and the settings of fees and bank"), [null, null, null, null, null, Yes, Yes]),
        (Phrase.Of("Users, roles, custom fields, all settings, audit log, backup and erasure"), [null, null, null, null, null, null, Yes]),
    ];
}
