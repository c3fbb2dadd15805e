namespace Mila.Membership.Register.Application.Members;

/// <summary>Records on members or contacts that no import brings, and that its undo therefore must not delete.</summary>
internal interface IHandEnteredRecords : IExtension
{
    Phrase ReasonToKeep { get; }

    /// <summary>Those of the people who have such a record.</summary>
    Task<IReadOnlyList<Guid>> FindOwnersAsync(Guid[] personIds, CancellationToken cancellation);
}

internal static class HandEnteredRecords
{
    /// <summary>By person, for those who have any.</summary>
    public static async Task<Dictionary<Guid, Phrase>> ReasonsToKeepAsync(
        this IEnumerable<IHandEnteredRecords> kinds, Guid[] personIds, CancellationToken cancellation)
    {
        Dictionary<Guid, Phrase> reasons = [];
        foreach (var kind in kinds)
        {
            foreach (var id in await kind.FindOwnersAsync(personIds, cancellation))
            {
                reasons.TryAdd(id, kind.ReasonToKeep);
            }
        }

        return reasons;
    }
}
