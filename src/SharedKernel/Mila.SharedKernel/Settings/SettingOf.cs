using System.Globalization;

namespace Mila.SharedKernel.Settings;

/// <summary>The usual kinds of setting.</summary>
public static class SettingOf
{
    public static Setting<string> Line(string key, int maxLength, string fallback = "") =>
        new(key, fallback, text => text.Length > maxLength ? FieldErrors.TooLong(key, maxLength) : TypedText.Line(text)!, text => text);

    public static Setting<string> Lines(string key, int maxLength) =>
        new(key, "", text => text.Length > maxLength ? FieldErrors.TooLong(key, maxLength) : text, text => text);

    public static Setting<string> Secret(string key, int maxLength = 10_000) =>
        new(key, "", text => text.Length > maxLength ? FieldErrors.TooLong(key, maxLength) : text, text => text) { IsSecret = true };

    public static Setting<int?> Number(string key, int min, int max) => new(
        key,
        null,
        text => int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= min && number <= max
            ? number
            : Error.Invalid(key, "out_of_range", Phrase.Of("“{0}” is not a whole number from {1} to {2}.", text, min, max)),
        number => number?.ToString(CultureInfo.InvariantCulture) ?? "");

    public static Setting<bool> Flag(string key, bool fallback) => new(
        key,
        fallback,
        text => text.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "1" => true,
            "false" or "no" or "off" or "0" => false,
            _ => FieldErrors.NotOneOf(key, text, ["true", "false"]),
        },
        flag => flag ? "true" : "false");

    public static Setting<TEnum> Choice<TEnum>(string key, TEnum fallback)
        where TEnum : struct, Enum => new(key, fallback, text => WireNames.Parse<TEnum>(text, key), WireNames.WireName);

    public static Setting<DateOnly?> Date(string key) =>
        new(
            key,
            null,
            text => Dates.Parse(text, key).Map<DateOnly?>(date => date),
            date => date?.ToString("O", CultureInfo.InvariantCulture) ?? "");
}
