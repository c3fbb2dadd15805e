using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.MembershipFees.Charges.Application;

/// <summary>Finds the member whom a row names. It never picks one of several.</summary>
internal sealed class MemberFinder(IReadOnlyList<BilledMember> members)
{
    private readonly ILookup<string, BilledMember> _byNumber =
        members.ToLookup(member => member.MemberNumber.TrimStart('0'), StringComparer.OrdinalIgnoreCase);

    private readonly ILookup<string, BilledMember> _byName = members.ToLookup(member => KeyOf(member.MemberName));

    public Result<BilledMember> Find(string? number, string? name)
    {
        if (number is null)
        {
            return name is null ? Fault(Phrase.Of("The row names no member.")) : FindByName(name);
        }

        // A spreadsheet drops leading zeros.
        var numbered = _byNumber[number.TrimStart('0')].ToList();
        var exact = numbered.Find(member => string.Equals(member.MemberNumber, number, StringComparison.OrdinalIgnoreCase));
        if ((exact ?? (numbered.Count == 1 ? numbered[0] : null)) is not { } found)
        {
            return Fault(Phrase.Of("No member has the number “{0}”.", number));
        }

        var fitsName = name is null || WordsOf(name).All(WordsOf(found.MemberName).Contains);
        return fitsName ? found : Fault(Phrase.Of("The number {0} is that of {1}, not of “{2}”.", number, found.MemberName, name));
    }

    private static Error Fault(Phrase message) => Error.Invalid(null, "unknown_member", message);

    private static List<string> WordsOf(string name) =>
        [.. name.Split([' ', ',', '-', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(HeaderName.Normalize)];

    // "Müller, Anna" is "Anna Mueller".
    private static string KeyOf(string name) => string.Join(' ', WordsOf(name).Order(StringComparer.Ordinal));

    private Result<BilledMember> FindByName(string name) => _byName[KeyOf(name)].ToList() switch
    {
        [var only] => only,
        [] => Fault(Phrase.Of("No member is called “{0}”.", name)),
        var several => Fault(Phrase.Of(
            "Several members are called “{0}”. Add a column “Member number” with one of: {1}.",
            name,
            string.Join(", ", several.Select(member => member.MemberNumber).Order(StringComparer.Ordinal).Take(10)))),
    };
}
