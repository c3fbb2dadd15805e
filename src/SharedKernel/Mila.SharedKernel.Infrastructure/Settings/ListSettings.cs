using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Infrastructure.Settings;

/// <summary>Every setting's key and the value in force, by key.</summary>
public sealed record ListSettings : IQuery<SortedDictionary<string, string>>
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class ListSettingsHandler(SettingsStore store, IEnumerable<ISettingSource> sources, IEnumerable<ISettingLookup> lookups)
    : IHandler<ListSettings, SortedDictionary<string, string>>
{
    public async Task<Result<SortedDictionary<string, string>>> Handle(ListSettings request, CancellationToken cancellationToken)
    {
        var values = new SortedDictionary<string, string>(
            sources.SelectMany(source => source.Settings).ToDictionary(setting => setting.Key, store.Show), StringComparer.Ordinal);
        foreach (var lookup in lookups.Where(lookup => values[lookup.Setting.Key].Length > 0))
        {
            values[lookup.Setting.Key] = await lookup.FindNameAsync(values[lookup.Setting.Key], cancellationToken);
        }

        return values;
    }
}
