using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

internal enum KnownBy
{
    Nothing,
    Number,
    Email,

    /// <summary>Enough to call a row a likely duplicate, never enough to change a member.</summary>
    NameAndAddress,
}

/// <summary>The members from before the import, by all that a row can know them by. An empty value knows nobody.</summary>
/// <param name="numbersInFile">Their holders belong to the rows that name them, and new members get none of them.</param>
internal sealed class MemberIndex(EmailPolicy policy, IReadOnlySet<string> numbersInFile)
{
    private readonly Dictionary<string, Guid> _byNumber = [];
    private readonly Dictionary<string, Guid> _emailHolders = [];
    private readonly Dictionary<string, List<Guid>> _byEmail = [];
    private readonly Dictionary<string, List<Guid>> _byNameAndAddress = [];
    private long _highestNumber = numbersInFile.Max(Member.NumberIn) ?? 0;

    public bool IsEmpty => _byNumber.Count == 0;

    public string NextNumber => (_highestNumber + 1).ToString(System.Globalization.CultureInfo.InvariantCulture);

    public static string NameOf(MemberData data) => Folding.SpellOut($"{data.FirstName} {data.LastName}".Trim());

    // Without spaces and leading zeros, since lists differ in where the house number stands and spreadsheets drop zeros.
    public static string AddressOf(MemberData data) =>
        Folding.SpellOut($"{data.Street}{data.HouseNumber}{data.PostalCode?.TrimStart('0')}{data.City}").Replace(" ", "");

    public static string NameAndAddressOf(MemberData data) => $"{NameOf(data)}\n{AddressOf(data)}";

    /// <summary>Where addresses may be shared, one names a member only together with the name: a sibling is somebody else.</summary>
    public string EmailIdentityOf(MemberData data) =>
        policy == EmailPolicy.RequiredUnique ? EmailAddress.KeyOf(data.Email!) : $"{EmailAddress.KeyOf(data.Email!)}\n{NameOf(data)}";

    public void Add(Guid id, MemberData data)
    {
        _byNumber[data.MemberNumber!] = id;
        _highestNumber = Math.Max(_highestNumber, Member.NumberIn(data.MemberNumber) ?? 0);
        if (data.Email is not null)
        {
            _emailHolders[EmailAddress.KeyOf(data.Email)] = id;
        }

        if (!numbersInFile.Contains(data.MemberNumber!))
        {
            Append(_byNameAndAddress, NameAndAddressOf(data), id);
            if (data.Email is not null)
            {
                Append(_byEmail, EmailIdentityOf(data), id);
            }
        }
    }

    public (KnownBy By, IReadOnlyList<Guid> Ids) Find(MemberData row) => row switch
    {
        { MemberNumber: { } number } when _byNumber.TryGetValue(number, out var id) => (KnownBy.Number, [id]),
        { Email: not null } when _byEmail.TryGetValue(EmailIdentityOf(row), out var ids) => (KnownBy.Email, ids),
        { MemberNumber: null, Email: null } when _byNameAndAddress.TryGetValue(NameAndAddressOf(row), out var ids) =>
            (KnownBy.NameAndAddress, ids),
        _ => (KnownBy.Nothing, []),
    };

    public bool HasNamesakeAtAddress(MemberData row) => _byNameAndAddress.ContainsKey(NameAndAddressOf(row));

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
}
