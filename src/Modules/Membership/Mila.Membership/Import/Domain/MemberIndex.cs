using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

internal enum KnownBy
{
    Nothing,
    Number,
    Email,

    /// <summary>Enough to call a row a likely duplicate. Only a person's answer makes it change the member.</summary>
    Likeness,
}

/// <summary>The members from before the import, by all that a row can know them by. An empty value knows nobody.</summary>
/// <param name="numbersInFile">Their holders belong to the rows that name them, and new members get none of them.</param>
internal sealed class MemberIndex(EmailPolicy policy, IReadOnlySet<string> numbersInFile)
{
    private readonly Dictionary<string, Guid> _byNumber = [];
    private readonly Dictionary<string, (Guid Id, MemberData Data)> _byFormerNumber = [];
    private readonly Dictionary<string, Guid> _emailHolders = [];
    private readonly Dictionary<string, List<Guid>> _byEmail = [];
    private readonly Dictionary<string, List<Guid>> _byLikeness = [];
    private readonly Dictionary<Guid, DateOnly> _birthDates = [];
    private readonly HashSet<Guid> _withFormerNumber = [];
    private readonly HashSet<string> _names = [];
    private long _highestNumber = numbersInFile.Max(Member.NumberIn) ?? 0;

    public bool IsEmpty => _byNumber.Count == 0;

    public string NextNumber => (_highestNumber + 1).ToString(System.Globalization.CultureInfo.InvariantCulture);

    public static string NameOf(MemberData data) => Folding.SpellOut($"{data.FirstName} {data.LastName}".Trim());

    // Without spaces and leading zeros, since lists differ in where the house number stands and spreadsheets drop zeros.
    public static string AddressOf(MemberData data) => string.Concat(
        Folding.SpellOut($"{data.Street}{data.HouseNumber}{data.PostalCode?.TrimStart('0')}{data.City}")
            .Replace("strasse", "str")
            .Where(char.IsLetterOrDigit));

    /// <summary>Two people with one of these in common are likely the same. Someone who marries keeps all but their last name.</summary>
    public static IEnumerable<string> LikenessesOf(MemberData data, DateOnly? born)
    {
        var (name, address) = (NameOf(data), AddressOf(data));
        if (name.Length == 0)
        {
            yield break;
        }

        var birth = born is { } day ? $"{day.DayNumber}" : null;
        string?[] places = [address.Length > 0 ? address : null, data.Email is null ? null : EmailAddress.KeyOf(data.Email)];
        foreach (var fact in places.Prepend(birth).OfType<string>())
        {
            yield return $"{name}\n{fact}";
        }

        foreach (var place in birth is null || data.FirstName is null ? [] : places.OfType<string>())
        {
            yield return $"{Folding.SpellOut(data.FirstName!)}\n{birth}\n{place}";
        }

        if (data is { FirstName: { } first, Email: { } email })
        {
            yield return $"{Folding.SpellOut(first)}\n\n{EmailAddress.KeyOf(email)}";
        }
    }

    /// <summary>Where addresses may be shared, one names a member only together with the name: a sibling is somebody else.</summary>
    public string EmailIdentityOf(MemberData data) =>
        policy == EmailPolicy.RequiredUnique ? EmailAddress.KeyOf(data.Email!) : $"{EmailAddress.KeyOf(data.Email!)}\n{NameOf(data)}";

    public void Add(Guid id, MemberData data, DateOnly? born)
    {
        _byNumber[data.MemberNumber!] = id;
        _highestNumber = Math.Max(_highestNumber, Member.NumberIn(data.MemberNumber) ?? 0);
        if (born is { } day)
        {
            _birthDates[id] = day;
        }

        if (data.Email is not null)
        {
            _emailHolders[EmailAddress.KeyOf(data.Email)] = id;
        }

        if (numbersInFile.Contains(data.MemberNumber!) || data.IsErased)
        {
            return;
        }

        _names.Add(NameOf(data));
        foreach (var likeness in LikenessesOf(data, born).Append(NameOf(data)))
        {
            Append(_byLikeness, likeness, id);
        }

        if (data.Email is not null)
        {
            Append(_byEmail, EmailIdentityOf(data), id);
        }
    }

    /// <param name="number">One that the file has.</param>
    public void AddFormerNumber(string number, Guid id, MemberData stayed)
    {
        _byFormerNumber[number] = (id, stayed);
        _withFormerNumber.Add(id);
    }

    public bool IsListedUnderFormerNumber(Guid id) => _withFormerNumber.Contains(id);

    public bool HasNumber(string number) => _byNumber.ContainsKey(number);

    /// <summary>A number that a merge has put out of use means the one who stayed, until someone else has it.</summary>
    public (Guid Id, MemberData Data)? FindMerged(PendingRow row) =>
        row.Given.MemberNumber is { } number && !HasNumber(number) && _byFormerNumber.TryGetValue(number, out var stayed) ? stayed : null;

    public (KnownBy By, IReadOnlyList<Guid> Ids) Find(PendingRow row)
    {
        var given = row.Given;
        if (given.MemberNumber is { } number && _byNumber.TryGetValue(number, out var id))
        {
            return (KnownBy.Number, [id]);
        }

        if (given.Email is not null && _byEmail.TryGetValue(EmailIdentityOf(given), out var ids))
        {
            return (KnownBy.Email, ids);
        }

        return _byLikeness.Count > 0 && FindAlike(row) is { } alike ? (KnownBy.Likeness, alike) : (KnownBy.Nothing, []);
    }

    public DateOnly? BirthDateOf(Guid memberId) => _birthDates.TryGetValue(memberId, out var born) ? born : null;

    /// <summary>Among the members whom no row claims by their number.</summary>
    public bool HasNamesake(MemberData row) => _names.Count > 0 && _names.Contains(NameOf(row));

    public Guid? HolderOf(string email) => _emailHolders.TryGetValue(EmailAddress.KeyOf(email), out var id) ? id : null;

    public string TakeNumber()
    {
        var number = NextNumber;
        _highestNumber++;
        return number;
    }

    private static void Append(Dictionary<string, List<Guid>> index, string key, Guid id)
    {
        if (!index.TryGetValue(key, out var ids))
        {
            index[key] = ids = new(1);
        }

        ids.Add(id);
    }

    // A row that gives nothing but a name has only that to be known by. Father and son at one address differ in their birthdays.
    private List<Guid>? FindAlike(PendingRow row)
    {
        var likenesses = LikenessesOf(row.Given, row.BirthDate).ToList();
        if (likenesses.Count == 0 && row.Given.MemberNumber is null && NameOf(row.Given) is { Length: > 0 } name)
        {
            likenesses.Add(name);
        }

        return likenesses.Select(_byLikeness.GetValueOrDefault).OfType<List<Guid>>()
            .Select(ids => row.BirthDate is null ? ids : ids.FindAll(id => (BirthDateOf(id) ?? row.BirthDate) == row.BirthDate))
            .FirstOrDefault(ids => ids.Count > 0);
    }
}
