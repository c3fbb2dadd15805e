namespace Mila.Membership.Mailings.Domain;

/// <param name="HasPostalAddress">Enough of one for the post to find them.</param>
internal sealed record PossibleRecipient(Guid Id, string? EmailKey, bool HasPostalAddress, bool IsUnsubscribed);

/// <summary>How a mailing gets to its members: one mail for each address, and a letter for each member who has none.</summary>
/// <param name="ByMail">For each address, the first member who has it.</param>
/// <param name="Unreachable">Those of <paramref name="ByLetter"/> whose letter has to be handed over.</param>
/// <param name="Unsubscribed">How many are left out, and not among the members.</param>
internal sealed record Recipients(
    int Members, IReadOnlyList<Guid> ByMail, IReadOnlyList<Guid> ByLetter, IReadOnlyList<Guid> Unreachable, int Unsubscribed)
{
    public int Sharing => Members - ByMail.Count - ByLetter.Count;

    /// <param name="isOfficial">See <see cref="Mailing.IsOfficial"/>.</param>
    public static Recipients Of(IReadOnlyList<PossibleRecipient> candidates, bool isOfficial)
    {
        var members = candidates.Where(member => isOfficial || !member.IsUnsubscribed).ToList();
        return new(
            members.Count,
            [.. members.Where(member => member.EmailKey is not null).DistinctBy(member => member.EmailKey).Select(member => member.Id)],
            [.. members.Where(member => member.EmailKey is null).Select(member => member.Id)],
            [.. members.Where(member => member is { EmailKey: null, HasPostalAddress: false }).Select(member => member.Id)],
            candidates.Count - members.Count);
    }
}
