using Mila.SharedKernel.History;

namespace Mila.Audit.Pages;

internal static class TopicWords
{
    public static Phrase Label(this Topic topic) => topic switch
    {
        Topic.Members => Phrase.Of("Members"),
        Topic.Fees => Phrase.Of("Fees"),
        Topic.Payments => Phrase.Of("Payments"),
        Topic.Users => Phrase.Of("Users and roles"),
        Topic.SignIns => Phrase.Of("Sign-ins"),
        Topic.Settings => Phrase.Of("Settings"),
        _ => Phrase.Of("Exports"),
    };
}
