using System.Collections.Concurrent;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Infrastructure.Settings;

/// <summary>The settings that environment variables fix for the life of the process.</summary>
public sealed class EnvironmentSettings(IConfiguration environment)
{
    private readonly ConcurrentDictionary<string, string?> _values = new();

    /// <exception cref="EnvironmentException">The variable holds what the setting does not take.</exception>
    internal string? ValueOf(Setting setting) =>
        setting.Variable is { } variable ? _values.GetOrAdd(setting.Key, _ => Read(setting, variable)) : null;

    private string? Read(Setting setting, string variable)
    {
        var value = setting.Normalize(setting.IsSecret ? environment.Secret(variable) : environment.Value(variable));
        return value.Failed ? throw new EnvironmentException($"{variable}: {value.Errors[0].Message}") : value.Value;
    }
}

/// <summary>An invalid variable stops Mila at its start, and not the first request that reads it.</summary>
internal sealed class EnvironmentSettingsCheck(EnvironmentSettings environment, IEnumerable<ISettingSource> sources) : IStartupTask
{
    public Task RunAsync(CancellationToken cancellation)
    {
        foreach (var setting in sources.SelectMany(source => source.Settings))
        {
            _ = environment.ValueOf(setting);
        }

        return Task.CompletedTask;
    }
}
