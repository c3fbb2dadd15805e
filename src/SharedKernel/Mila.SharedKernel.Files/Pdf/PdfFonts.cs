using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace Mila.SharedKernel.Files.Pdf;

/// <summary>The font of every PDF. It comes with Mila, since a server may have none, and covers Latin, Greek and Cyrillic names.</summary>
public static class PdfFonts
{
    private const string Family = "DejaVuSansCondensed";
    private const string SubsetPrefix = "Subset-";

    // PDFsharp takes one resolver per process, before the first font is made.
    static PdfFonts() => GlobalFontSettings.FontResolver = new EmbeddedFontResolver();

    public static XFont Regular(double points) => Create(points, XFontStyleEx.Regular);

    public static XFont Bold(double points) => Create(points, XFontStyleEx.Bold);

    /// <summary>Only the letters that are used go into the file. For text of which <see cref="CanSubset"/> holds.</summary>
    public static XFont Subset(double points, bool isBold) =>
        new(SubsetPrefix + Family, points, isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular, new(PdfFontEncoding.Unicode));

    /// <summary>Of Europe's Latin letters, this font builds only š and ŉ from parts that have parts themselves.</summary>
    public static bool CanSubset(string text) =>
        text.All(sign => sign is (< '\u0180' and not ('š' or 'ŉ')) or (>= '\u2010' and <= '\u2026') or '€' or '☐' or '☒' or '□');

    // The whole font goes in: PDFsharp's subsets lose the accents of letters built from other accented letters, as in Nguyễn.
    private static XFont Create(double points, XFontStyleEx style) =>
        new(Family, points, style, new(PdfFontEncoding.Unicode, PdfFontEmbedding.EmbedCompleteFontFile));

    private sealed class EmbeddedFontResolver : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic)
        {
            var face = familyName.StartsWith(SubsetPrefix, StringComparison.OrdinalIgnoreCase) ? SubsetPrefix + Family : Family;
            return new(bold ? $"{face}-Bold" : face);
        }

        public byte[] GetFont(string faceName)
        {
            using var font = typeof(PdfFonts).Assembly.GetManifestResourceStream($"fonts.{faceName.Replace(SubsetPrefix, "")}")!;
            var bytes = new byte[font.Length];
            font.ReadExactly(bytes);
            if (faceName.StartsWith(SubsetPrefix, StringComparison.Ordinal))
            {
                Rename(bytes);
            }

            return bytes;
        }

        // PDFsharp knows a font by the name inside it, and once it has embedded one whole, it does so until the process ends.
        private static void Rename(byte[] font)
        {
            var name = Encoding.BigEndianUnicode.GetBytes("Sans Condensed");
            while (font.AsSpan().IndexOf(name) is >= 0 and var at)
            {
                Encoding.BigEndianUnicode.GetBytes("Sans-Condensed").CopyTo(font, at);
            }
        }
    }
}
