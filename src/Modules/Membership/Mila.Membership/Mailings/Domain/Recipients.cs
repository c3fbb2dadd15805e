namespace Mila.Membership.Mailings.Domain;

/// <param name="HasPostalAddress">Enough of one for the post to find them.</param>
internal sealed record PossibleRecipient(Guid Id, string? EmailKey, bool HasPostalAddress, bool IsUnsubscribed)
{
    public bool HasDied { get; init; }

    public bool IsChild { get; init; }

    /// <summary>The same for those of one household who live at one address. Null for someone who shares no letter.</summary>
    public string? HomeKey { get; init; }
}

/// <summary>How a mailing gets to its members: one mail for each address, and one letter for each home of those who have none.</summary>
/// <param name="Mails">For each address, the members who have it.</param>
/// <param name="Letters">For each letter, the members whom it is to.</param>
/// <param name="Unreachable">Those whose letter has to be handed over.</param>
/// <param name="Unsubscribed">How many are left out, and not among the members. So are the <paramref name="Deceased"/>.</param>
internal sealed record Recipients(
    IReadOnlyList<Guid[]> Mails, IReadOnlyList<Guid[]> Letters, IReadOnlyList<Guid> Unreachable, int Unsubscribed, int Deceased)
{
    public IEnumerable<Guid[]> All => Mails.Concat(Letters);

    public IReadOnlyList<Guid> ByLetter => [.. Letters.SelectMany(readers => readers)];

    public int Members => All.Sum(readers => readers.Length);

    public int Sharing => Mails.Sum(readers => readers.Length - 1);

    public RecipientCounts Counts => new(Mails.Count, Sharing, Letters.Count, ByLetter.Count, Unsubscribed, Deceased);

    /// <param name="isOfficial">See <see cref="Mailing.IsOfficial"/>.</param>
    public static Recipients Of(IReadOnlyList<PossibleRecipient> candidates, bool isOfficial)
    {
        var living = candidates.Where(member => !member.HasDied).ToList();
        var members = living.FindAll(member => isOfficial || !member.IsUnsubscribed);
        var onPaper = members.FindAll(member => member.EmailKey is null);
        var mails = members.Where(member => member.EmailKey is not null).GroupBy(member => member.EmailKey, member => member.Id);
        var homes = onPaper.GroupBy(member => member.HomeKey ?? member.Id.ToString());
        return new(
            [.. mails.Select(readers => readers.ToArray())],
            [.. homes.Select(home => home.OrderBy(member => member.IsChild).Select(member => member.Id).ToArray())],
            [.. onPaper.Where(member => !member.HasPostalAddress).Select(member => member.Id)],
            living.Count - members.Count,
            candidates.Count - living.Count);
    }
}

/// <param name="Sharing">Members beyond the first at an e-mail address.</param>
/// <param name="OnPaper">Members whom the letters are to.</param>
internal sealed record RecipientCounts(int Mails, int Sharing, int Letters, int OnPaper, int Unsubscribed, int Deceased)
{
    public int Members => Mails + Sharing + OnPaper;
}
