using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.SharedKernel.Infrastructure.Localization;

/// <summary>Puts phrases into the reader's language. Each project brings its German as <c>Resources/*.de.json</c>.</summary>
public sealed class Translator(Composition composition)
{
    private readonly Lazy<Dictionary<string, string>> _german = new(() => composition.Assemblies
        .SelectMany(ReadGerman).DistinctBy(entry => entry.Key).ToDictionary());

    public string this[Phrase phrase] => In(Languages.Current, phrase);

    public string this[string template, params object?[] arguments] => this[new Phrase(template, arguments)];

    public string Count(long count, string one, string many, params object?[] arguments) => this[Phrase.Count(count, one, many, arguments)];

    public string In(CultureInfo language, Phrase phrase)
    {
        var template = language.Equals(Languages.German)
            ? _german.Value.GetValueOrDefault(phrase.Template, phrase.Template)
            : phrase.Template;
        return string.Format(
            language, template, [.. phrase.Arguments.Select(value => value is Phrase inner ? In(language, inner) : value)]);
    }

    private static IEnumerable<KeyValuePair<string, string>> ReadGerman(Assembly assembly) => assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("translations.", StringComparison.Ordinal))
        .SelectMany(name =>
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            return JsonSerializer.Deserialize<Dictionary<string, string>>(stream)!;
        });
}
