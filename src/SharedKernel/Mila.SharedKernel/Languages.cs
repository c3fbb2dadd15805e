using System.Globalization;

namespace Mila.SharedKernel;

/// <summary>The languages Mila speaks. Both count in euros and write dates that cannot be misread.</summary>
public static class Languages
{
    public static CultureInfo German { get; } = Create("de", "dd.MM.yyyy");

    public static CultureInfo English { get; } = Create("en", "d MMM yyyy");

    public static IReadOnlyList<CultureInfo> All { get; } = [German, English];

    /// <summary>The language of the current request or command.</summary>
    public static CultureInfo Current => CultureInfo.CurrentUICulture.TwoLetterISOLanguageName == "de" ? German : English;

    private static CultureInfo Create(string name, string datePattern)
    {
        var culture = new CultureInfo(name);
        culture.NumberFormat.CurrencySymbol = "€";
        culture.NumberFormat.CurrencyDecimalDigits = 2;
        culture.DateTimeFormat.ShortDatePattern = datePattern;
        culture.DateTimeFormat.ShortTimePattern = "HH:mm";
        return CultureInfo.ReadOnly(culture);
    }
}
