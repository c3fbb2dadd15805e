using Mila.SharedKernel.History;

namespace Mila.MembershipFees.Contracts;

public static class FeeTopics
{
    public static HistoryTopic Fees { get; } = new("fees", Phrase.Of("Fees"), 20) { IsAboutMoney = true };

    public static HistoryTopic Payments { get; } = new("payments", Phrase.Of("Payments"), 30) { IsAboutMoney = true };
}
