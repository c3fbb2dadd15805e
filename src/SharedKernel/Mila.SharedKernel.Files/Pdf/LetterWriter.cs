using System.Globalization;
using Mila.SharedKernel.Settings;
using PdfSharp.Pdf;

namespace Mila.SharedKernel.Files.Pdf;

/// <summary>Letters from the club in one PDF, on A4 for window envelopes, dated today.</summary>
public sealed class LetterWriter(ISettings settings, ClubClock clock)
{
    // What a file takes as a rule. A buffer that has to grow leaves copies of itself behind.
    private const int FontBytes = 1_000_000;
    private const int PageBytes = 2_000;

    /// <param name="letters">At least one. Each starts on a new page.</param>
    public Download Write(string fileName, CultureInfo language, IEnumerable<Letter> letters)
    {
        var club = PostalAddress.OfClub(settings);
        var (sender, date) = (club.Lines(club.Country, language), clock.Today.ToString("d", language));
        return new(fileName, "application/pdf", async (output, cancellation) =>
        {
            using var document = new PdfDocument { Language = language.Name };
            foreach (var letter in letters)
            {
                cancellation.ThrowIfCancellationRequested();
                using var pages = new LetterPages(document);
                pages.Draw(letter, sender, date);
            }

            // PDFsharp writes synchronously and asks the stream for its position; a response allows neither.
            using var buffer = new MemoryStream(FontBytes + (document.PageCount * PageBytes));
            document.Save(buffer);
            buffer.Position = 0;
            await buffer.CopyToAsync(output, cancellation);
        });
    }

    /// <summary>One letter as a file to keep. It is small where its text allows that, since there may be thousands.</summary>
    public byte[] WriteToKeep(CultureInfo language, Letter letter)
    {
        var club = PostalAddress.OfClub(settings);
        var sender = club.Lines(club.Country, language);
        using var document = new PdfDocument { Language = language.Name };
        document.Info.Title = letter.Subject;
        using (var pages = new LetterPages(document, subsetsFonts: letter.Texts.Concat(sender).All(PdfFonts.CanSubset)))
        {
            pages.Draw(letter, sender, clock.Today.ToString("d", language));
        }

        using var file = new MemoryStream();
        document.Save(file);
        return file.ToArray();
    }
}
