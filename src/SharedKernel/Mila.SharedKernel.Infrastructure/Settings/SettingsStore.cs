using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Secrets;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Infrastructure.Settings;

/// <summary>One request's view of the stored settings. It uses plain SQL, so that no request pays for the kernel's EF model.</summary>
public sealed class SettingsStore(DatabaseSession session, EnvironmentSettings environment, SecretBox secrets) : ISettings
{
    private Dictionary<string, string>? _stored;
    private Dictionary<string, string>? _beforeTransaction;

    public bool IsLoaded => _stored is not null;

    private Dictionary<string, string> Stored => _stored ?? throw new InvalidOperationException("Settings are read inside a request.");

    public T Get<T>(Setting<T> setting) => setting.Read(InForce(setting));

    public string Show(Setting setting) => setting.Show(InForce(setting));

    public bool IsSetByEnvironment(Setting setting) => environment.ValueOf(setting) is not null;

    public Task EnsureLoadedAsync(CancellationToken cancellation) => IsLoaded ? Task.CompletedTask : LoadAsync(cancellation);

    /// <summary>Reads them again: for a handler that has waited for a lock, behind which a setting may have changed.</summary>
    public async Task LoadAsync(CancellationToken cancellation)
    {
        Dictionary<string, string> stored = [];
        await using (var command = await session.CreateCommandAsync("SELECT key, value FROM kernel.settings", cancellation))
        await using (var reader = await command.ExecuteReaderAsync(cancellation))
        {
            while (await reader.ReadAsync(cancellation))
            {
                stored[reader.GetString(0)] = reader.GetString(1);
            }
        }

        _stored = stored;
        await session.ReleaseAsync();
    }

    internal string? InForce(Setting setting) => environment.ValueOf(setting)
        ?? (Stored.TryGetValue(setting.Key, out var stored) && setting.IsSecret ? secrets.Open(stored) : stored);

    internal async Task StoreAsync(Setting setting, string? value, CancellationToken cancellation)
    {
        _beforeTransaction ??= Stored;
        await using var command = value is null
            ? await session.CreateCommandAsync("DELETE FROM kernel.settings WHERE key = $1", cancellation, setting.Key)
            : await session.CreateCommandAsync(
                "INSERT INTO kernel.settings (key, value) VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = excluded.value",
                cancellation,
                setting.Key,
                setting.IsSecret ? secrets.Seal(value) : value);
        await command.ExecuteNonQueryAsync(cancellation);
        await LoadAsync(cancellation);
    }

    internal void EndTransaction(bool committed)
    {
        _stored = committed ? _stored : _beforeTransaction ?? _stored;
        _beforeTransaction = null;
    }
}
