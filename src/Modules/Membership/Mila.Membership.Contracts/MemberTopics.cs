using Mila.SharedKernel.History;

namespace Mila.Membership.Contracts;

public static class MemberTopics
{
    public static HistoryTopic Members { get; } = new("members", Phrase.Of("Members"), 10);
}
