namespace Mila.SharedKernel.Settings;

/// <summary>A setting as people and the database see it: a key and a text.</summary>
public abstract class Setting(string key)
{
    public string Key { get; } = key;

    /// <summary>The text to store for what was typed; null for an empty text, which returns to the default.</summary>
    public abstract Result<string?> Normalize(string? typed);

    /// <summary>The value in force as text, given what is stored.</summary>
    public abstract string Show(string? stored);
}

public sealed class Setting<T>(string key, T fallback, Func<string, Result<T>> parse, Func<T, string> format) : Setting(key)
{
    public T Read(string? stored) => stored is not null && parse(stored) is { Failed: false } parsed ? parsed.Value : fallback;

    public override Result<string?> Normalize(string? typed) =>
        TypedText.Lines(typed) is { } text ? parse(text).Map<string?>(format) : Result<string?>.Success(null);

    public override string Show(string? stored) => format(Read(stored));
}
