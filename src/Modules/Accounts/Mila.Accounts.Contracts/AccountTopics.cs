using Mila.SharedKernel.History;

namespace Mila.Accounts.Contracts;

public static class AccountTopics
{
    public static HistoryTopic Users { get; } = new("users", Phrase.Of("Users and roles"), 60);

    public static HistoryTopic SignIns { get; } = new("sign_ins", Phrase.Of("Sign-ins"), 70) { NamesAnonymousActor = false };
}
