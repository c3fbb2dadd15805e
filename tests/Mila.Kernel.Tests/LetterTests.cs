using Mila.SharedKernel.Files.Pdf;
using PdfSharp.Pdf;

namespace Mila.Kernel.Tests;

public sealed class LetterTests
{
    [Fact]
    public void A_long_letter_turns_its_page_and_keeps_every_line_and_its_code()
    {
        string[] rows = [.. Enumerable.Range(1, 45).Select(number => $"Beitrag-{number}")];
        bool[][] chequered = [.. Enumerable.Range(0, 21).Select(row => Enumerable.Range(row, 21).Select(sum => sum % 2 == 0).ToArray())];
        var letter = new Letter(
            ["Ilka Brandhoff", "Lindenweg 3", "01067 Dresden"],
            "Zahlungserinnerung",
            [new("Guten Tag,"), .. rows.Select(row => new LetterParagraph(row, Amount: "10,00 €"))])
        {
            Details = ["Mitgliedsnummer 7"],
            Code = new(chequered, "Scannen"),
        };

        using var pdf = Draw(letter);
        var words = pdf.GetPages().SelectMany(page => page.GetWords()).ToList();
        Assert.Equal(2, pdf.NumberOfPages);
        Assert.Equal(rows, words.Select(word => word.Text).Where(text => text.StartsWith("Beitrag-", StringComparison.Ordinal)));
        Assert.All(words, word => Assert.True(word.BoundingBox.Bottom > 50));
        var code = Assert.Single(pdf.GetPage(2).GetImages());
        Assert.Equal((21 * 4, 99), (code.WidthInSamples, (int)code.BoundingBox.Width));
        Assert.InRange(code.BoundingBox.Bottom, 50, words.Single(word => word.Text == "Beitrag-45").BoundingBox.Bottom - 99);
    }

    [Fact]
    public void Later_pages_are_numbered_and_no_heading_is_parted_from_its_rows()
    {
        var record = new LetterParagraph("Heading", IsBold: true) { Rows = [("First", "a\nb"), ("Second", "last")] };

        using var pdf = Draw(new(["Ilka Brandhoff"], "Auskunft", [.. Enumerable.Repeat(record, 30)]));

        var pages = pdf.GetPages().ToList();
        Assert.Equal(30, pages.Sum(page => page.Text.Split("HeadingFirstabSecondlast").Length - 1));
        Assert.True(pages.Count > 2);
        Assert.All(pages.Skip(1), page => Assert.StartsWith($"– {page.Number} –Heading", page.Text));
    }

    [Fact]
    public void A_page_with_a_code_is_held_in_less_than_two_kilobytes()
    {
        var random = new Random(1);
        bool[][] modules = [.. Enumerable.Range(0, 45).Select(_ => random.GetItems([true, false], 45))];
        using var document = new PdfDocument();
        using (var pages = new LetterPages(document))
        {
            pages.Draw(new(["Ilka Brandhoff"], "Erinnerung", [new("Guten Tag,")]) { Code = new(modules, "Scannen") }, ["SV"], "15.06.2025");
        }

        Assert.InRange(document.Internals.GetAllObjects().OfType<PdfDictionary>().Sum(each => each.Stream?.Length ?? 0), 500, 2000);
    }

    private static UglyToad.PdfPig.PdfDocument Draw(Letter letter)
    {
        using var file = new MemoryStream();
        using var document = new PdfDocument();
        using (var pages = new LetterPages(document))
        {
            pages.Draw(letter, ["SV Beispielstadt e. V.", "Am Sportplatz 1", "01067 Dresden"], "15.06.2025");
        }

        document.Save(file);
        return UglyToad.PdfPig.PdfDocument.Open(file.ToArray());
    }
}
