using Mila.Audit.Domain;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.Audit.Application;

internal sealed class KernelHistory : IHistorySource
{
    public IEnumerable<HistoryTopic> Topics => [HistoryTopic.Settings, AuditTopics.Exports];

    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        SettingChanged(var setting, var before, var after) => new HistoryEntry(
            HistoryTopic.Settings,
            null,
            Phrase.Of("Setting “{0}” changed ({1})", setting.Label, setting.Key),
            new Change(Phrase.Of("Value"), ValueOf(setting, before), ValueOf(setting, after))),
        BackupRestored backup => new(
            HistoryTopic.Settings, null, Phrase.Of("Backup of {0:g} UTC restored (Mila {1})", backup.MadeAt.UtcDateTime, backup.Release)),
        _ => null,
    });

    private static object ValueOf(Setting setting, string text) => setting switch
    {
        Setting<bool> flag => flag.Read(text),
        Setting<DateOnly?> date when date.Read(text) is { } day => day,
        _ => text,
    };
}
