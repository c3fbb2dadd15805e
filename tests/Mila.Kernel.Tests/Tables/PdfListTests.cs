using System.Globalization;
using System.Text;
using Mila.SharedKernel;
using Mila.SharedKernel.Files.Tables.Writing;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using static Mila.Kernel.Tests.Tables.TestExports;

namespace Mila.Kernel.Tests.Tables;

public sealed class PdfListTests
{
    [Theory]
    [InlineData("de", "Şahin Łukasz Ольга (Nguyễn) 15.03.2024 1.250,50 € Ja 42 15.06.2025 Seite 1 von 1")]
    [InlineData("en", "Şahin Łukasz Ольга (Nguyễn) 15 Mar 2024 €1,250.50 Yes 42 15 Jun 2025 Page 1 of 1")]
    public async Task A_list_is_printed_in_the_users_language_with_every_name_intact(string language, string text)
    {
        CultureInfo.CurrentUICulture = new CultureInfo(language);

        var pages = await PrintAsync(
            Export(["a", "b", "c", "d", "e"], ["Şahin Łukasz Ольга (Nguyễn)", new DateOnly(2024, 3, 15), 1250.5m, true, 42L]));

        Assert.Equal($"Mitglieder a b c d e {text}".Replace(" ", ""), Letters(Assert.Single(pages)));
        Assert.True(pages[0].Height > pages[0].Width);
    }

    [Fact]
    public async Task Every_page_has_the_title_the_header_and_its_number_and_no_row_is_lost()
    {
        CultureInfo.CurrentUICulture = Languages.English;
        string[] names = [.. Enumerable.Range(1, 150).Select(number => $"#{number}")];

        var pages = await PrintAsync(Export(["Name"], names.Select(name => new object?[] { name })));

        Assert.Equal(4, pages.Count);
        Assert.All(pages, page => Assert.Matches($"^MitgliederName#.*Page{page.Number}of4$", Letters(page)));
        Assert.Equal(names, pages.SelectMany(page => page.GetWords()).Select(word => word.Text).Where(word => word.StartsWith('#')));
    }

    [Fact]
    public async Task A_wide_list_turns_the_paper_and_wraps_its_cells_even_across_pages()
    {
        var notes = $"{string.Concat(Enumerable.Repeat("xx xxxxx ", 900))}\n{new string('x', 500)}";
        var row = Enumerable.Repeat<object?>("qqqqqq qqqqqqqqqqqq", PdfTable.MaxColumns - 1).Append(notes).ToArray();

        var pages = await PrintAsync(Export([.. row.Select(_ => "Spalte")], row, row));

        var letters = pages.SelectMany(page => page.Letters).ToLookup(letter => letter.Value);
        Assert.All(pages, page => Assert.True(page.Width > page.Height));
        Assert.Equal((2 * 6800, 2 * 15 * 18), (letters["x"].Count(), letters["q"].Count()));
        Assert.True(letters["q"].Max(letter => letter.EndBaseLine.X) < letters["x"].Min(letter => letter.StartBaseLine.X));
        Assert.InRange(letters["x"].Max(letter => letter.EndBaseLine.X), 700, 802);
        Assert.InRange(letters["x"].Min(letter => letter.EndBaseLine.Y), 40, 60);
    }

    [Fact]
    public async Task The_font_is_embedded_whole_so_that_no_name_loses_an_accent()
    {
        using var font = typeof(PdfTable).Assembly.GetManifestResourceStream("fonts.DejaVuSansCondensed")!;

        var file = await Export(["Name"], [["Nguyễn"]]).WriteAsync(TableFormat.Pdf);

        // Length1 is the unpacked size of an embedded font.
        Assert.Contains($"/Length1 {font.Length}", Encoding.Latin1.GetString(file));
    }

    [Fact]
    public async Task An_empty_list_is_one_page_with_its_header() =>
        Assert.StartsWith("MitgliederName", Letters(Assert.Single(await PrintAsync(Export(["Name"])))));

    [Theory]
    [InlineData(1, int.MaxValue, "too_many_rows")]
    [InlineData(PdfTable.MaxColumns + 1, 1, "too_many_columns")]
    public async Task A_list_too_large_to_print_is_refused_before_the_first_byte(int columns, int rows, string code)
    {
        var table = Export([.. Enumerable.Repeat("Name", columns)], Enumerable.Repeat(new object?[columns], rows));

        var (result, file) = await table.TryWriteAsync(TableFormat.Pdf);

        Assert.Equal(code, result.Refusal().Code);
        Assert.Empty(file);
    }

    private static async Task<List<Page>> PrintAsync(TableExport table)
    {
        using var document = PdfDocument.Open(await table.WriteAsync(TableFormat.Pdf));
        return [.. document.GetPages()];
    }

    private static string Letters(Page page) => string.Concat(page.Text.Where(letter => !char.IsWhiteSpace(letter)));
}
