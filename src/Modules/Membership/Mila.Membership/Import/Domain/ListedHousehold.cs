namespace Mila.Membership.Import.Domain;

/// <summary>What one row says of its member's household.</summary>
/// <param name="Label">A name, a number or just a cross.</param>
/// <param name="Payer">A member number or a name.</param>
internal sealed record ListedHousehold(string? Label, string? Payer, HouseholdRole? Role, bool IsPayer)
{
    public string? PayerNumber => Payer?.Any(char.IsAsciiDigit) == true ? Payer : null;

    public bool IsPaidBy(MemberData member) => Payer is { } payer
        && (payer == member.MemberNumber || HouseholdDraft.NameKeyOf(payer) == HouseholdDraft.NameKeyOf(member.DisplayName));

    /// <summary>The same for the rows of one household; null if the row names none.</summary>
    public string? KeyFor(MemberData member, bool isExport)
    {
        if ((Label ?? Payer) is not { } name)
        {
            return null;
        }

        // Two families called Müller must not be debited from one account, so only a number holds across addresses.
        var place = name.Any(char.IsAsciiDigit) ? "" : MemberIndex.AddressOf(member);
        return isExport ? $"{Label}\n{Payer}" : $"{Label is null}\n{HouseholdDraft.NameKeyOf(name)}\n{place}";
    }
}
