namespace Mila.Membership.Mailings.Domain;

/// <summary>How a mailing gets to its members: one mail for each address, and a letter for each member who has none.</summary>
/// <param name="ByMail">For each address, the first member who has it.</param>
internal sealed record Recipients(int Members, IReadOnlyList<Guid> ByMail, IReadOnlyList<Guid> ByLetter)
{
    public int Sharing => Members - ByMail.Count - ByLetter.Count;

    public static Recipients Of(IReadOnlyList<(Guid Id, string? EmailKey)> members) => new(
        members.Count,
        [.. members.Where(member => member.EmailKey is not null).DistinctBy(member => member.EmailKey).Select(member => member.Id)],
        [.. members.Where(member => member.EmailKey is null).Select(member => member.Id)]);
}
