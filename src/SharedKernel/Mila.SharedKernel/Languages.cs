using System.Globalization;

namespace Mila.SharedKernel;

/// <summary>The languages Mila speaks. Both count in euros and write dates that cannot be misread.</summary>
public static class Languages
{
    private const int NumberSymbol = 1;
    private const int NumberSpaceSymbol = 3;
    private const int MinusNumberSymbol = 5;

    public static CultureInfo German { get; } = Create("de", "dd.MM.yyyy");

    public static CultureInfo English { get; } = Create("en", "d MMM yyyy");

    public static IReadOnlyList<CultureInfo> All { get; } = [German, English];

    /// <summary>The language of the current request or command.</summary>
    public static CultureInfo Current => CultureInfo.CurrentUICulture.TwoLetterISOLanguageName == "de" ? German : English;

    /// <param name="name">The stored name of one of <see cref="All"/>.</param>
    public static CultureInfo Named(string name) => All.Single(language => language.Name == name);

    private static CultureInfo Create(string name, string datePattern)
    {
        var culture = new CultureInfo(name);
        culture.NumberFormat.CurrencySymbol = "€";
        if (culture.NumberFormat.CurrencyPositivePattern == NumberSpaceSymbol)
        {
            // A line must not end between an amount and its sign, and .NET's patterns know only the plain space.
            culture.NumberFormat.CurrencySymbol = "\u00a0€";
            culture.NumberFormat.CurrencyPositivePattern = NumberSymbol;
            culture.NumberFormat.CurrencyNegativePattern = MinusNumberSymbol;
        }

        culture.NumberFormat.CurrencyDecimalDigits = 2;
        culture.DateTimeFormat.ShortDatePattern = datePattern;
        culture.DateTimeFormat.ShortTimePattern = "HH:mm";
        return CultureInfo.ReadOnly(culture);
    }
}
