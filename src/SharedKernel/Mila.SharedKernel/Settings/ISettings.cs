namespace Mila.SharedKernel.Settings;

/// <summary>The club's settings, read once at the start of a request, so every process sees a change at once.</summary>
public interface ISettings
{
    T Get<T>(Setting<T> setting);

    /// <summary>The value in force as text. Of a secret it tells only whether there is one.</summary>
    string Show(Setting setting);

    bool IsSetByEnvironment(Setting setting);
}

/// <summary>The settings that a module brings.</summary>
public interface ISettingSource : IExtension
{
    IEnumerable<Setting> Settings { get; }

    /// <summary>A treasurer may change these too. All others are for admins alone.</summary>
    bool AreAboutMoney => false;
}

/// <summary>For a setting that stores an id, which people know by a name.</summary>
public interface ISettingLookup : IExtension
{
    Setting Setting { get; }

    Task<Result<string>> FindIdAsync(string nameOrId, CancellationToken cancellation);

    Task<string> FindNameAsync(string id, CancellationToken cancellation);
}

/// <summary>A handler that cannot live with the new value refuses it with a <see cref="RuleViolationException"/>.</summary>
/// <param name="OldValue">As people read it: a secret is hidden, and an id is replaced by its name.</param>
public sealed record SettingChanged(Setting Setting, string OldValue, string NewValue) : IDomainEvent;
