using Mila.SharedKernel.History;

namespace Mila.Audit.Domain;

internal static class AuditTopics
{
    public static HistoryTopic Exports { get; } = new("exports", Phrase.Of("Exports"), 90);
}
