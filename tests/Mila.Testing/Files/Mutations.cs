using System.Text;
using System.Text.RegularExpressions;

namespace Mila.Testing.Files;

/// <summary>Damages a file at random. Most changes keep its syntax, so that they reach the code behind the parser.</summary>
internal static partial class Mutations
{
    // A repetition may be repeated again.
    private const int LongestRepetition = 2 << 20;

    // As bytes: the last few are UTF-8 for a null, a non-character, half a surrogate pair, an emoji, a digit and a line separator.
    private static readonly string[] Values =
    [
        "", " ", "0", "-1", "00", "13", "31", "99", "0229", "9999", "65536", "1048577", "2147483647", "2147483648", "-2147483648",
        "9999999999999", "99999999999999999999", "79228162514264337593543950335", "1e308", "NaN", "INF", "0.001", "1,5", "-0,00",
        "0001-01-01", "9999-12-31", "31.12.9999", "01/02/2025", "null", "true", "[]", "{}", "\"", "'", ";", ",", "\t", "\n", "\r", "@@",
        "?20", "SVWZ+", "OAMT+", "Soll", "DBIT", "&#0;", "&#xD800;", "&#xFFFE;", "<a/>", "<![CDATA[x]]>", "<!-- -->", "\0", "\u00FF",
        "\u00EF\u00BF\u00BE", "\u00ED\u00A0\u0080", "\u00F0\u009F\u0098\u0080", "\u00D9\u00A3", "\u00E2\u0080\u00A8",
    ];

    /// <summary>A ZIP is mostly changed inside and packed again, since a change to its packed bytes seldom gets past unpacking.</summary>
    public static byte[] Apply(byte[] file, Random random)
    {
        var isZip = file is [(byte)'P', (byte)'K', 3, 4, ..];
        var isOpenPgp = file is [0x8C or 0xC3 or 0xCB, ..];
        if (file is [0xD0, 0xCF, ..] || (isZip && random.Next(6) == 0) || (isOpenPgp && random.Next(3) > 0))
        {
            return Overwrite(file, random);
        }

        if (!isZip || random.Next(12) == 0)
        {
            var text = Encoding.Latin1.GetString(file);
            for (var left = random.Next(1, 4); left > 0 && text.Length > 0; left--)
            {
                text = Change(text, random);
            }

            return Encoding.Latin1.GetBytes(text);
        }

        var entries = MadeFiles.Unzip(file).ToList();

        // By size, since the large parts hold the data.
        var at = random.Next(entries.Sum(entry => entry.Content.Length));
        var index = entries.FindIndex(entry => (at -= entry.Content.Length) < 0);
        index = random.Next(3) == 0 ? random.Next(entries.Count) : index;
        var chosen = entries[index];
        entries.RemoveAt(index);
        entries.InsertRange(index, random.Next(20) switch
        {
            0 => [],
            1 => [chosen, chosen],
            _ => [(chosen.Name, Apply(chosen.Content, random))],
        });
        return MadeFiles.Zip([.. entries]);
    }

    // A binary format is full of offsets, so its bytes stay in their places.
    private static byte[] Overwrite(byte[] file, Random random)
    {
        byte[] changed = [.. file];
        for (var left = random.Next(1, 5); left > 0; left--)
        {
            var at = random.Next(file.Length);
            byte[] values = [0, 1, 0x7F, 0x80, 0xFF, (byte)random.Next(256)];
            changed.AsSpan(at, Math.Min(1 << random.Next(3), file.Length - at)).Fill(values[random.Next(values.Length)]);
        }

        return changed;
    }

    private static string Change(string text, Random random)
    {
        var at = random.Next(text.Length);
        var value = Values[random.Next(Values.Length)];
        return random.Next(12) switch
        {
            0 => text[..at],
            1 => text.Insert(at, value),
            2 => text.Remove(at, 1).Insert(at, $"{(char)random.Next(256)}"),
            3 => text.Remove(at, Math.Min(random.Next(1, 40), text.Length - at)),
            4 or 5 => Replace(Numbers(), _ => value),
            6 or 7 => Replace(Fields(), _ => value),
            8 => Replace(Fields(), _ => Pick(Fields())?.Value ?? ""),
            9 => Replace(Fields(), field => field.Times(Math.Min(random.Next(2, 500), 1 + (LongestRepetition / (field.Length + 1))))),
            10 => Replace(Pieces(), piece => piece.Times(random.Next(2) * random.Next(2, 30))),
            _ => Replace(Pieces(), piece => piece + Pick(Pieces())?.Value),
        };

        Match? Pick(Regex kind) => kind.Matches(text) is { Count: > 0 } all ? all[random.Next(all.Count)] : null;

        string Replace(Regex kind, Func<string, string> by) =>
            Pick(kind) is { } found ? text.Remove(found.Index, found.Length).Insert(found.Index, by(found.Value)) : text;
    }

    [GeneratedRegex("[0-9]{1,6}")]
    private static partial Regex Numbers();

    // The value of an attribute, an element, a cell or a JSON property.
    [GeneratedRegex("""(?<==["'])[^"'<>]*|(?<=>)[^<>]+|(?<=;)[^;\n<>]*|(?<=":)("[^"]*"|\[[^\[\]]*\]|[0-9]+)|(?<=:)[^:\n<>"']+$""",
        RegexOptions.Multiline)]
    private static partial Regex Fields();

    // A small element, or a line.
    [GeneratedRegex(@"<([\w:-]+)[^<>]*(/>|>.{0,600}?</\1>)|^[^<\n]*\n", RegexOptions.Multiline)]
    private static partial Regex Pieces();
}
