using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>Decides whom each row means, in the file's order, and keeps two rows from meaning one person or taking one address.</summary>
internal sealed class RowMatcher(MemberIndex index, MemberRules rules, ImportSession session)
{
    public const string AlreadyMember = "already_member";
    public const string LikelyDuplicate = "likely_duplicate";
    public const string SomeoneElse = "someone_else";

    // How many members who fit a row equally well are compared with it.
    private const int Namesakes = 20;

    // More would not fit a form. The rest follow the general answer.
    private const int DuplicatesAskedSingly = 100;

    private readonly Dictionary<Guid, int> _memberLines = [];
    private readonly Dictionary<string, int> _numberLines = [];
    private readonly Dictionary<string, int> _emailLines = [];
    private readonly Dictionary<string, (int Line, DateOnly? Born)> _likenessLines = [];
    private readonly HashSet<int> _linesAskedSingly = [];

    private bool AddressesAreUnique => rules.EmailPolicy == EmailPolicy.RequiredUnique;

    /// <summary>The members that <see cref="Match"/> needs for these rows.</summary>
    public List<Guid> CandidatesOf(IEnumerable<PendingRow> rows) =>
        [.. rows.CountBy(row => index.Find(row).Ids).SelectMany(alike => Free(alike.Key).Take(alike.Value + Namesakes)).Distinct()];

    /// <summary>The row of a record that was merged away is passed over, since it holds the values that were not chosen.</summary>
    public void PassOverIfMerged(PendingRow row)
    {
        if (index.FindMerged(row) is var (id, stayed) && (stayed.IsErased || !SharesNothing(row, id, stayed)))
        {
            (row.IsMergedAway, row.Data) = (true, row.Given);
            row.Errors.Clear();
            row.Warnings.Clear();
            row.Warnings.Add(Error.Invalid("member_number", "merged_away", Phrase.Of(
                "The number {0} was merged into member {1}, {2}, so this row is left out. To update them, give it that number.",
                row.Given.MemberNumber,
                stayed.MemberNumber,
                stayed.DisplayName)));
        }
    }

    public void Match(PendingRow row, IReadOnlyDictionary<Guid, Member> candidates)
    {
        var (by, ids) = index.Find(row);
        var free = Free(ids).Take(Namesakes).Select(candidates.GetValueOrDefault).OfType<Member>().ToList();
        if (free.Exists(member => index.IsListedUnderFormerNumber(member.Id)))
        {
            // Some of their groups stand in the row that is passed over.
            row.GroupsInFile = [];
        }

        var same = free.Find(member => row.LeavesUnchanged(member.DataOn(rules.Today)));
        var isAmbiguous = same is null && free.Count > 1 && by == KnownBy.Email;
        (row.Member, row.KnownBy) = (same ?? free.FirstOrDefault(), by);
        if (by == KnownBy.Likeness && same is null && row.Member is { } alike && AnswerFor(row, alike) == ImportQuestions.AddMember)
        {
            (row.Member, row.KnownBy) = (null, KnownBy.Nothing);
        }

        row.Data = row.Over(row.Member?.DataOn(rules.Today) ?? new() { Country = rules.ClubCountry });
        var faults = new[] { NumberFault(row), OtherPersonFault(row), EmailFault(row), PersonFault(row, ids, isAmbiguous) };
        row.Errors.AddRange(faults.OfType<Error>().Take(1));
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
    public void CheckChange(PendingRow row, bool mayUpdate)
    {
        if (row is not { Errors.Count: 0, Before.Data: { } member })
        {
            return;
        }

        if (row.KnownBy == KnownBy.Likeness)
        {
            CheckDuplicate(row, member);
        }
        else if (!row.ChangesNothing && !mayUpdate && !(session.IsOnPage && session.IsYes(ImportQuestions.Update)))
        {
            RejectChange(row, member);
        }
    }

    private static void RejectChange(PendingRow row, MemberData member)
    {
        if (row.KnownBy == KnownBy.Email && MemberIndex.NameOf(member) != MemberIndex.NameOf(row.Data))
        {
            // It may as well be a relative.
            row.Errors.Add(EmailPolicyErrors.Taken(row.Given.Email!));
        }

        row.Errors.Add(Error.Invalid(row.KnownBy == KnownBy.Number ? "member_number" : "email", AlreadyMember, Phrase.Of(
            "“{0}” belongs to the member {1}, and this row would change them. To allow that, choose to update existing members.",
            row.KnownBy == KnownBy.Number ? member.MemberNumber : member.Email,
            member.DisplayName)));
    }

    private static int? Claim(Dictionary<string, int> lines, string key, PendingRow row) => lines.TryAdd(key, row.Line) ? null : lines[key];

    private static bool Differs(string? given, string? known) => given is not null && known is not null && !Shares(given, known);

    private static bool Shares(string? given, string? known) =>
        given is not null && known is not null && Folding.SpellOut(given) == Folding.SpellOut(known);

    private void CheckDuplicate(PendingRow row, MemberData member)
    {
        var (name, number) = (row.Given.DisplayName, member.MemberNumber);
        if (row.ChangesNothing)
        {
            row.Warnings.Add(Error.Invalid(null, "same_again", Phrase.Of(
                "{0} is a likely duplicate of member {1}, and is not added again.", name, number)));
        }
        else if (AnswerFor(row, row.Member!) == ImportQuestions.UpdateMember)
        {
            row.Warnings.Add(Error.Invalid(null, "duplicate_updated", Phrase.Of(
                "{0} is taken for member {1}, {2}, and updates them.", name, number, member.DisplayName)));
        }
        else
        {
            row.Errors.Add(Error.Invalid(null, LikelyDuplicate, Phrase.Of(
                "{0} is a likely duplicate of member {1}, {2}. Say whether to update that member or to add another.",
                name,
                number,
                member.DisplayName)));
        }
    }

    private string AnswerFor(PendingRow row, Member member)
    {
        var general = session.Ask(ImportQuestions.Duplicates);
        var own = ImportQuestions.Duplicate(row, member.DataOn(rules.Today), general);
        if (_linesAskedSingly.Count < DuplicatesAskedSingly || session.IsAnswered(own.Key))
        {
            _linesAskedSingly.Add(row.Line);
        }

        return _linesAskedSingly.Contains(row.Line) ? session.Ask(own) : general;
    }

    private IEnumerable<Guid> Free(IReadOnlyList<Guid> ids) => ids.Where(id => !_memberLines.ContainsKey(id));

    private Error? NumberFault(PendingRow row) => row.Given.MemberNumber is { } number && Claim(_numberLines, number, row) is { } line
        ? Error.Invalid(
            "member_number", "number_taken", Phrase.Of("Line {0} has the number {1} too. Give each member their own.", line, number))
        : null;

    private Error? OtherPersonFault(PendingRow row)
    {
        if (row.Member is not { } member || !IsOtherPerson(row, member) || session.IsYes(ImportQuestions.OtherPeople))
        {
            return null;
        }

        if (row.KnownBy == KnownBy.Email)
        {
            return EmailPolicyErrors.Taken(row.Given.Email!);
        }

        return Error.Invalid("member_number", SomeoneElse, Phrase.Of(
            "The number {0} belongs to {1}, who has another name and shares nothing with this row. Correct the number, or leave it empty.",
            member.MemberNumber,
            member.DisplayName));
    }

    // The page updates at once, so there a relative with the same address must not pass for the member.
    private bool IsOtherPerson(PendingRow row, Member member) => row.KnownBy switch
    {
        KnownBy.Number => SharesNothing(row, member.Id, member.DataOn(rules.Today)),
        KnownBy.Email => session.IsOnPage && Differs(row.Given.FirstName, member.FirstName) && !SharesBirthDate(row, member.Id),
        _ => false,
    };

    private bool SharesBirthDate(PendingRow row, Guid memberId) => row.BirthDate is { } born && born == index.BirthDateOf(memberId);

    // People marry and people move, but a number that shares nothing with its row is most likely from another list.
    private bool SharesNothing(PendingRow row, Guid memberId, MemberData known)
    {
        var given = row.Given;
        var sharesName = Shares(given.FirstName, known.FirstName) || Shares(given.LastName, known.LastName);
        var sharesAddress = given.Street is not null && MemberIndex.AddressOf(given) == MemberIndex.AddressOf(known);
        var givesBothNames = given is { FirstName: not null, LastName: not null };
        var contradicts = (Differs(given.FirstName, known.FirstName) || Differs(given.LastName, known.LastName))
            && (givesBothNames || given.Street is not null || Differs(given.Email, known.Email));
        return contradicts && !sharesName && !SharesBirthDate(row, memberId) && !sharesAddress;
    }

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
        var name = row.Given.DisplayName;
        if (EarlierLikeness(row) is { } line)
        {
            row.Warnings.Add(Error.Invalid(null, "alike_in_file", Phrase.Of(
                "{0} is a likely duplicate: line {1} has the same name, and the same birth date or address.", name, line)));
        }
        else if (index.HasNamesake(row.Given) && MemberIndex.NameOf(row.Given).Length > 0)
        {
            row.Warnings.Add(Error.Invalid(null, "namesake", Phrase.Of(
                "{0} is added as a new member, though a member has that name. If they are one person, give the row their number.", name)));
        }
    }

    private int? EarlierLikeness(PendingRow row)
    {
        var name = MemberIndex.NameOf(row.Given);
        var likenesses = MemberIndex.LikenessesOf(AddressesAreUnique ? row.Given with { Email = null } : row.Given, row.BirthDate)
            .Where(likeness => likeness.StartsWith($"{name}\n", StringComparison.Ordinal));
        var hasKey = row.Given.MemberNumber is not null || row.Given.Email is not null;
        int? line = null;
        foreach (var likeness in hasKey ? likenesses : likenesses.DefaultIfEmpty(name))
        {
            if (!_likenessLines.TryAdd(likeness, (row.Line, row.BirthDate)) && _likenessLines[likeness] is var earlier)
            {
                line ??= (earlier.Born ?? row.BirthDate) == (row.BirthDate ?? earlier.Born) ? earlier.Line : null;
            }
        }

        return line;
    }
}
