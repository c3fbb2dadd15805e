using System.Globalization;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>Countries as lists write them: by a code of two or three letters, by a licence plate's letter or by name.</summary>
internal static class CountryNames
{
    private static readonly string[] NamingLanguages = ["de", "en", "fr", "it"];

    private static readonly Lazy<Dictionary<string, string>> Codes = new(() => new (string Name, string Code)[]
        {
            ("D", "DE"), ("BRD", "DE"), ("Bundesrepublik Deutschland", "DE"), ("A", "AT"), ("B", "BE"), ("E", "ES"), ("F", "FR"),
            ("H", "HU"), ("I", "IT"), ("L", "LU"), ("N", "NO"), ("P", "PT"), ("S", "SE"), ("FL", "LI"), ("UK", "GB"),
            ("Großbritannien", "GB"), ("Great Britain", "GB"), ("England", "GB"), ("Holland", "NL"), ("Nederland", "NL"),
            ("Czech Republic", "CZ"), ("Tschechische Republik", "CZ"), ("Turkey", "TR"), ("United States of America", "US"),
        }
        .Concat(Countries.Codes.Order().SelectMany(NamesOf, (code, name) => (Name: name, Code: code)))
        .DistinctBy(country => Folding.SpellOut(country.Name))
        .ToDictionary(country => Folding.SpellOut(country.Name), country => country.Code));

    public static string? CodeOf(string text) =>
        Countries.Codes.Contains(text.ToUpperInvariant()) ? text.ToUpperInvariant() : Codes.Value.GetValueOrDefault(Folding.SpellOut(text));

    private static IEnumerable<string> NamesOf(string code) => NamingLanguages
        .Select(language => Countries.NameOf(code, CultureInfo.GetCultureInfo(language)))
        .Append(new RegionInfo($"en-{code}").ThreeLetterISORegionName);
}
