using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>What one row says of its member's household.</summary>
/// <param name="Label">A name, a number or just a cross.</param>
/// <param name="Payer">A member number or a name.</param>
internal sealed record ListedHousehold(string? Label, string? Payer, HouseholdRole? Role, bool IsPayer)
{
    /// <summary>The same for the rows of one household; null if the row names none.</summary>
    public string? KeyFor(MemberData member, bool isExport)
    {
        if (Label is null || isExport)
        {
            return (Label ?? Payer) is null ? null : $"{Label}\n{Folding.SpellOut(Payer ?? "")}";
        }

        // Two families called Müller must not be debited from one account.
        return $"{Folding.SpellOut(Label)}\n{(Label.Any(char.IsAsciiDigit) ? "" : MemberIndex.AddressOf(member))}";
    }
}
