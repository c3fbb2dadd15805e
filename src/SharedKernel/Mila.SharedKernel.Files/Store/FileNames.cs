using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Files.Store;

/// <summary>Names under which a file can be saved on any system, and that lead out of no folder.</summary>
public static partial class FileNames
{
    public const int MaxStemLength = 120;

    private const string Nameless = "file";

    /// <summary>For the name that a browser sent, which may be a whole path, very long or missing.</summary>
    public static string Clean(string? sent)
    {
        var name = Tidy(sent?.Split('/', '\\')[^1]);
        var stem = StemOf(name);
        if (stem.Length > MaxStemLength)
        {
            stem = stem[..(char.IsHighSurrogate(stem[MaxStemLength - 1]) ? MaxStemLength - 1 : MaxStemLength)];
        }

        return Compose(stem, ExtensionOf(name));
    }

    /// <summary>The ending stays, since it tells a computer what to open the file with.</summary>
    public static string WithStem(string name, string typed)
    {
        var (stem, extension) = (Tidy(typed), ExtensionOf(name));
        return Compose(stem.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? stem[..^extension.Length] : stem, extension);
    }

    public static string StemOf(string name) => name[..^ExtensionOf(name).Length];

    /// <summary>With its dot; empty if there is none.</summary>
    public static string ExtensionOf(string name) => Extension().Match(name).Value;

    /// <summary>Numbers a name that is taken. A phone calls every photo “image.jpg”.</summary>
    public static string Unused(string name, IEnumerable<string> taken)
    {
        var names = taken.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var unused = name;
        for (var number = 2; names.Contains(unused); number++)
        {
            unused = $"{StemOf(name)} ({number}){ExtensionOf(name)}";
        }

        return unused;
    }

    private static string Tidy(string? text) => Forbidden().Replace(TypedText.Line(text) ?? "", "_").TrimEnd('.', ' ');

    private static string Compose(string stem, string extension) => stem.Trim('.', ' ') switch
    {
        "" => Nameless + extension,
        var device when Device().IsMatch(device) => $"_{device}{extension}",
        var usual => usual + extension,
    };

    [GeneratedRegex(@"\.(?=[0-9]*[A-Za-z])[A-Za-z0-9]{1,10}$")]
    private static partial Regex Extension();

    // What Windows refuses, and the marks that turn the direction of writing around and so disguise an ending.
    [GeneratedRegex("""[<>:"/\\|?*\u2066-\u2069]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
