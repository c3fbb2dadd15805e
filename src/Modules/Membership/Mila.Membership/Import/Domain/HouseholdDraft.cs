using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <param name="HouseholdId">Of the household that they were in before the import.</param>
internal sealed record DraftedMember(Guid Id, int Line, MemberData Data, HouseholdRole Role, ListedHousehold Listed, Guid? HouseholdId)
{
    /// <summary>Of a household that they head. A number or a cross is no name for it.</summary>
    public string HouseholdName =>
        Listed.Label is { Length: > 2 } label && label.Any(char.IsLetter) ? label : Data.LastName ?? Data.DisplayName;
}

/// <summary>The rows that a list puts into one household.</summary>
internal sealed record HouseholdDraft(List<DraftedMember> Members)
{
    public int Line => Members[0].Line;

    public string? NamedPayer => Members.Select(member => member.Listed.Payer).FirstOrDefault(payer => payer is not null);

    /// <summary>The one whom the list marks; else an adult who can be debited, before a child who can.</summary>
    public DraftedMember Head(Func<Guid, MandateUse?> mandateOf, DateOnly today) => Members
        .OrderByDescending(member => ActiveRule.IsActiveOn(today, member.Data.ExitDate))
        .ThenByDescending(member => member.Listed.IsPayer)
        .ThenByDescending(member => mandateOf(member.Id)?.DebitedAccount is not null)
        .ThenBy(member => member.Role)
        .ThenByDescending(member => mandateOf(member.Id)?.IsHeldBy(member.Data.DisplayName) == true)
        .First();

    /// <summary>By the words of a name, in any order.</summary>
    public static string NameKeyOf(string name) =>
        string.Join(' ', Folding.SpellOut(name).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Order(StringComparer.Ordinal));
}
