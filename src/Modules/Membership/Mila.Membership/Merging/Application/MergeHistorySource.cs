using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.History;

namespace Mila.Membership.Merging.Application;

internal sealed class MergeHistorySource(Definitions definitions) : IHistorySource
{
    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        MembersMerged merge => Describe(merge, await definitions.FieldsAsync(cancellation)),
        PairMarked pair => HistoryEntry.AboutEach(
            MemberTopics.Members,
            [pair.FirstId, pair.SecondId],
            pair.AsDistinct
                ? Phrase.Of("Marked as not the same person as a similar member")
                : Phrase.Of("No longer marked as not the same person as a similar member")),
        _ => null,
    };

    // What the one who stays loses is in the entry for their change. This one keeps what the other loses.
    private static HistoryEntry Describe(MembersMerged merge, IReadOnlyList<CustomField> fields)
    {
        var (gone, after) = (merge.Gone.Data, merge.After);
        IEnumerable<Change> values =
        [
            .. MemberField.All.Select(field => new Change(field.Label, field.Read(gone), field.Read(after))),
            .. fields.Select(field => new Change(Phrase.Verbatim(field.Name), ValueOf(gone, field), ValueOf(after, field))),
        ];
        return new(
            MemberTopics.Members,
            merge.Kept.Id,
            Phrase.Of("Merged with another member"),
            [
                new(Phrase.Of("Merged member"), null, $"{gone.DisplayName} ({gone.MemberNumber})"),
                .. values.Where(change => change.Before is not null),
            ]);
    }

    private static object? ValueOf(MemberData data, CustomField field) =>
        data.CustomValues.TryGetValue(field.Id, out var text) ? CustomValue.Typed(text, field.Type) : null;
}
