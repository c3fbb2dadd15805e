using System.Security.Cryptography;
using System.Text;

namespace Mila.Membership.Register.Domain;

/// <summary>An active member who neither is in a household nor pays for one.</summary>
internal sealed record Candidate(
    Guid Id, string Name, string? LastName, string Street, string Town, DateOnly? BirthDate, HouseholdRole Role)
{
    /// <summary>The same for "Hauptstraße 3 a" and "Hauptstr. 3A". Null if the address is too incomplete to be shared.</summary>
    public string? AddressKey => AddressKeyOf(Street, Town);

    public static string? AddressKeyOf(string street, string town) =>
        street.Length == 0 || town.Length == 0 ? null : $"{KeyOf(street)} {KeyOf(town)}";

    private static string KeyOf(string text) => string.Concat(
        text.ToLowerInvariant().Replace("ß", "ss").Replace("strasse", "str").Where(each => char.IsLetterOrDigit(each) || each == '/'));
}

/// <param name="Members">Adults first, then by age.</param>
/// <param name="Doubt">Why a person should look twice; null if the suggestion is plain.</param>
internal sealed record HouseholdSuggestion(Candidate Payer, IReadOnlyList<Candidate> Members, bool SharesMandate, Phrase? Doubt)
{
    public HouseholdData Data =>
        new(Payer.LastName ?? Payer.Name, Payer.Id, [.. Members.Select(member => new HouseholdMember(member.Id, member.Role))]);

    /// <summary>Changes with the people and their roles, so that only what was shown is formed.</summary>
    public string Key
    {
        get
        {
            var text = $"{Payer.Id} {string.Join(' ', Members.Select(member => $"{member.Id}:{member.Role}"))}";
            return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..24];
        }
    }
}
