using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.History;

namespace Mila.Membership.Offices.Application;

internal sealed class OfficeHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) =>
        new(domainEvent is OfficeChanged changed ? Describe(changed) : null);

    private static HistoryEntry Describe(OfficeChanged changed)
    {
        var (memberId, before, after) = changed;
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("Office or honour added"),
            (_, null) => Phrase.Of("Office or honour deleted"),
            _ => Phrase.Of("Office or honour changed"),
        };
        return new(MemberTopics.Members, memberId, what, new Change((after ?? before)!.KindLabel, InWords(before), InWords(after)));
    }

    private static Phrase? InWords(OfficeData? data) => data is null ? null : Phrase.Join(", ", [Phrase.Verbatim(data.Title), data.Period]);
}
