namespace Mila.Authorization.Pages.Roles;

/// <summary>The permission sets in a volunteer's words.</summary>
internal static class SetLabels
{
    private static readonly Phrase Own = Phrase.Of("Their own");
    private static readonly Phrase All = Phrase.Of("All");
    private static readonly Phrase Yes = Phrase.Of("Yes");

    /// <summary>For own data, reading, editing and admin, in that order; null where the set does not allow it.</summary>
    public static IReadOnlyList<(Phrase Action, Phrase?[] Reach)> Table { get; } =
    [
        (Phrase.Of("See members, fees and payments"), [Own, All, All, All]),
        (Phrase.Of("Export data"), [Own, All, All, All]),
        (Phrase.Of("See statistics"), [null, Yes, Yes, Yes]),
        (Phrase.Of("Change name, address and custom fields"), [Own, null, All, All]),
        (Phrase.Of("See full IBANs and change mandates"), [Own, null, All, All]),
        (Phrase.Of("Add and delete members; groups, join requests and mailings"), [null, null, Yes, Yes]),
        (Phrase.Of("Record payments; direct debits, statements and reminders"), [null, null, Yes, Yes]),
        (Phrase.Of("Define custom fields and fee types"), [null, null, null, Yes]),
        (Phrase.Of("Users, roles, import, settings, audit log, backup and erasure"), [null, null, null, Yes]),
    ];
}
