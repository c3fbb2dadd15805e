namespace Mila.SharedKernel.Settings;

/// <summary>A setting as people and the database see it: a key and a text.</summary>
public abstract class Setting(string key)
{
    public string Key { get; } = key;

    /// <summary>What its form and the audit log call it.</summary>
    public Phrase Label { get; init; } = Phrase.Verbatim(key);

    /// <summary>The environment variable that wins over the stored value. A secret's also has a <c>_FILE</c> form.</summary>
    public string? Variable { get; init; }

    /// <summary>A secret is kept exactly as typed, stored sealed and never shown.</summary>
    public bool IsSecret { get; init; }

    /// <summary>The text to store for what was typed; null for an empty text, which returns to the default.</summary>
    public abstract Result<string?> Normalize(string? typed);

    /// <summary>The value in force as text, given what is stored.</summary>
    public abstract string Show(string? stored);
}

public sealed class Setting<T>(string key, T fallback, Func<string, Result<T>> parse, Func<T, string> format) : Setting(key)
{
    private const string Hidden = "********";

    public Setting<T> OverriddenBy(string variable) => With(variable, Label);

    public Setting<T> Labelled(Phrase label) => With(Variable, label);

    public T Read(string? stored) => stored is not null && parse(stored) is { Failed: false } parsed ? parsed.Value : fallback;

    public override Result<string?> Normalize(string? typed) =>
        TypedText.Lines(typed) is { } text ? parse(IsSecret ? typed! : text).Map<string?>(format) : Result<string?>.Success(null);

    public override string Show(string? stored) => IsSecret && stored is not null ? Hidden : format(Read(stored));

    private Setting<T> With(string? variable, Phrase label) =>
        new(Key, fallback, parse, format) { Variable = variable, Label = label, IsSecret = IsSecret };
}
