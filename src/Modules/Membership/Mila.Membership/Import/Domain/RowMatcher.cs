using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>Decides whom each row means, in the file's order, and keeps two rows from meaning one person or taking one address.</summary>
internal sealed class RowMatcher(MemberIndex index, MemberRules rules)
{
    public const string AlreadyMember = "already_member";

    // How many members who fit a row equally well are compared with it.
    private const int Namesakes = 20;

    private readonly Dictionary<Guid, int> _memberLines = [];
    private readonly Dictionary<string, int> _numberLines = [];
    private readonly Dictionary<string, int> _emailLines = [];
    private readonly Dictionary<string, int> _nameLines = [];

    private bool AddressesAreUnique => rules.EmailPolicy == EmailPolicy.RequiredUnique;

    /// <summary>The members that <see cref="Match"/> needs for these rows.</summary>
    public List<Guid> CandidatesOf(IEnumerable<PendingRow> rows) =>
        [.. rows.CountBy(row => index.Find(row.Given).Ids).SelectMany(alike => Free(alike.Key).Take(alike.Value + Namesakes)).Distinct()];

    public void Match(PendingRow row, IReadOnlyDictionary<Guid, Member> candidates)
    {
        var (by, ids) = index.Find(row.Given);
        var free = Free(ids).Take(Namesakes).Select(candidates.GetValueOrDefault).OfType<Member>().ToList();
        row.Member = free.Count > 1 ? free.Find(member => row.LeavesUnchanged(member.DataOn(rules.Today))) : null;
        var isAmbiguous = row.Member is null && free.Count > 1 && by == KnownBy.Email;
        (row.Member, row.KnownBy) = (row.Member ?? free.FirstOrDefault(), by);
        row.Data = row.Over(row.Member?.DataOn(rules.Today) ?? new() { Country = rules.ClubCountry });
        row.Errors.AddRange(new[] { NumberFault(row), EmailFault(row), PersonFault(row, ids, isAmbiguous) }.OfType<Error>().Take(1));
        if (row.Member is null)
        {
            WarnOfNamesake(row);
        }
        else
        {
            _memberLines[row.Member.Id] = row.Line;
        }
    }

    /// <summary>Once it is known whether the row changes its member: may it?</summary>
    public static void CheckChange(PendingRow row, bool mayUpdate)
    {
        if (row is not { Errors.Count: 0, Before.Data: { } member })
        {
            return;
        }

        if (row.KnownBy == KnownBy.NameAndAddress)
        {
            var duplicate = Error.Invalid(null, "likely_duplicate", row.ChangesNothing
                ? Phrase.Of(
                    "{0} is a likely duplicate of member {1}, with the same name and address, and is not added again.",
                    member.DisplayName,
                    member.MemberNumber)
                : Phrase.Of(
                    "{0} is a likely duplicate of member {1}, with the same name and address. "
                    + "Give the row that number to update them, or a new one to add someone else.",
                    member.DisplayName,
                    member.MemberNumber));
            (row.ChangesNothing ? row.Warnings : row.Errors).Add(duplicate);
        }
        else if (!mayUpdate && !row.ChangesNothing)
        {
            row.Errors.Add(Error.Invalid(row.KnownBy == KnownBy.Number ? "member_number" : "email", AlreadyMember, Phrase.Of(
                "“{0}” belongs to the member {1}, and this row would change them. To allow that, choose to update existing members.",
                row.KnownBy == KnownBy.Number ? member.MemberNumber : member.Email,
                member.DisplayName)));
            if (row.KnownBy == KnownBy.Email && MemberIndex.NameOf(member) != MemberIndex.NameOf(row.Data))
            {
                // It may as well be a relative.
                row.Errors.Insert(0, EmailPolicyErrors.Taken(row.Given.Email!));
            }
        }
    }

    private static int? Claim(Dictionary<string, int> lines, string key, PendingRow row) => lines.TryAdd(key, row.Line) ? null : lines[key];

    private static bool Differs(string? given, string? known) =>
        given is not null && known is not null && Folding.SpellOut(given) != Folding.SpellOut(known);

    // People marry and people move, but a number whose name and address both differ is most likely from another list.
    private static bool IsSomeoneElse(MemberData given, MemberData known)
    {
        var (otherFirstName, otherLastName) = (Differs(given.FirstName, known.FirstName), Differs(given.LastName, known.LastName));
        return given switch
        {
            { Email: { } email } => (otherFirstName || otherLastName) && !email.Equals(known.Email, StringComparison.OrdinalIgnoreCase),
            { Street: not null } => (otherFirstName || otherLastName) && MemberIndex.AddressOf(given) != MemberIndex.AddressOf(known),
            _ => otherFirstName && otherLastName,
        };
    }

    private IEnumerable<Guid> Free(IReadOnlyList<Guid> ids) => ids.Where(id => !_memberLines.ContainsKey(id));

    private Error? NumberFault(PendingRow row) => row.Given.MemberNumber switch
    {
        null => null,
        var number when Claim(_numberLines, number, row) is { } line =>
            Error.Invalid(
                "member_number", "number_taken", Phrase.Of("Line {0} has the number {1} too. Give each member their own.", line, number)),
        var number when row is { KnownBy: KnownBy.Number, Member: { } known } && IsSomeoneElse(row.Given, known.DataOn(rules.Today)) =>
            Error.Invalid("member_number", "someone_else", Phrase.Of(
                "The number {0} belongs to {1}, who has another name and another address. Correct the number, or leave it empty.",
                number,
                known.DisplayName)),
        _ => null,
    };

    private Error? EmailFault(PendingRow row)
    {
        if (row.Given.Email is not { } email)
        {
            return null;
        }

        var earlier = Claim(_emailLines, index.EmailIdentityOf(row.Given), row);
        var isHeld = index.HolderOf(email) is { } holder && holder != row.Member?.Id;
        return (AddressesAreUnique, row) switch
        {
            (true, _) when earlier is not null => EmailPolicyErrors.Taken(email) with
            {
                Message = Phrase.Join(" ", [Phrase.Of("Line {0} has this address too.", earlier), EmailPolicyErrors.Taken(email).Message]),
            },
            (true, _) when isHeld => EmailPolicyErrors.Taken(email),
            (false, { Given.MemberNumber: null }) when earlier is not null => Error.Invalid("email", "repeated_row", Phrase.Of(
                "Line {0} has the same name and the same address, {1}. Remove one of the rows, or give each a member number.",
                earlier,
                email)),
            (false, { Member: null, Given: { FirstName: null, LastName: null } }) when isHeld => Ambiguous(email),
            _ => null,
        };
    }

    private Error? PersonFault(PendingRow row, IReadOnlyList<Guid> ids, bool isAmbiguous) => row switch
    {
        _ when isAmbiguous => Ambiguous(row.Given.Email!),
        { Member: null, KnownBy: KnownBy.Number } or { Member: null, KnownBy: KnownBy.Email, Given.MemberNumber: null } =>
            Error.Invalid(null, "repeated_row", Phrase.Of(
                "Line {0} means the same member. Remove one of the rows.", _memberLines.GetValueOrDefault(ids[0]))),
        _ => null,
    };

    private static Error Ambiguous(string email) => Error.Invalid("email", "ambiguous_member", Phrase.Of(
        "The address {0} may be shared, so it does not tell which member is meant. Give the member number.", email));

    private void WarnOfNamesake(PendingRow row)
    {
        var hasKey = row.Given.MemberNumber is not null || row.Given.Email is not null;
        if (MemberIndex.NameOf(row.Given).Length == 0 || (hasKey && row.Given.Street is null))
        {
            return;
        }

        var earlier = Claim(_nameLines, MemberIndex.NameAndAddressOf(row.Given), row);
        if (earlier is not null || index.HasNamesakeAtAddress(row.Given))
        {
            row.Warnings.Add(Error.Invalid(null, "likely_duplicate", earlier is null
                ? Phrase.Of("{0} is a likely duplicate: a member has the same name and address.", row.Given.DisplayName)
                : Phrase.Of("{0} is a likely duplicate: line {1} has the same name and address.", row.Given.DisplayName, earlier)));
        }
    }
}
