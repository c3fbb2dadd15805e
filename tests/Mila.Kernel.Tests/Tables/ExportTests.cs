using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Mila.SharedKernel;
using Mila.SharedKernel.Files.Tables;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Files.Tables.Writing;
using static Mila.Kernel.Tests.Tables.TestExports;
using static Mila.Kernel.Tests.Tables.TestTables;

namespace Mila.Kernel.Tests.Tables;

public sealed class ExportTests
{
    private static readonly string[] Awkward =
    [
        "+49 30 23125 042", "=1+1", "'quoted", "01067", "'", "-", "@", "\"", ";", ",", "|", "\n", " ", "ß", "😀", "<&>", "_x0041_", "x005F",
        "_", "sep=;", "1,2E+11", "true", "15.03.2024",
    ];

    public static TheoryData<TableFormat> Formats => [TableFormat.Csv, TableFormat.Xlsx];

    [Fact]
    public async Task CSV_is_written_for_German_Excel_and_holds_no_formula()
    {
        var table = Export(
            ["Name", "=b", "c", "d"],
            ["Süßkamp; Ilka", new DateOnly(2024, 3, 15), -1250.5m, true],
            ["+49 30 23125 042", "01067", -7L, null],
            ["@x", "\t=1", "'=1", "'t Hooft"]);

        Assert.Equal(
            "\uFEFFName;'=b;c;d\r\n\"Süßkamp; Ilka\";2024-03-15;-1250,50;true\r\n"
            + "'+49 30 23125 042;01067;-7;\r\n'@x;'\t=1;''=1;'t Hooft\r\n",
            Encoding.UTF8.GetString(await table.WriteAsync(TableFormat.Csv)));
    }

    [Fact]
    public void Any_text_can_be_protected_from_becoming_a_formula_and_restored()
    {
        var random = new Random(1);
        Assert.All(Enumerable.Range(0, 2000).Select(_ => new string(random.GetItems("'=+-@ \t\ra".AsSpan(), random.Next(5)))), text =>
        {
            Assert.DoesNotMatch(@"^\s*[-=+@]", FormulaGuard.Protect(text));
            Assert.Equal(text, FormulaGuard.Unprotect(FormulaGuard.Protect(text)));
        });
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task Exported_text_is_read_back_the_same(TableFormat format)
    {
        var random = new Random(2);
        string?[][] rows =
        [
            .. Awkward.Select(text => new[] { "x", TypedText.Lines(text), null }),
            .. Enumerable.Range(0, 3000).Select(_ => new[] { Text(), Text(), Text() }).Where(row => row.Any(text => text is not null)),
            ["x", new string('€', 30_000), new string('"', 30_000)],
        ];

        var table = Open(await Export(["Name", "PLZ", "+Notiz"], rows).WriteAsync(format)).Value;

        Assert.Equal(["Name", "PLZ", "+Notiz"], table.Headers());
        Assert.Equal(rows, table.Rows.Select(row => table.Columns.Select(column => row[column].Text).ToArray()));
        Assert.All(table.Rows, row => Assert.Null(row.Fault));

        string? Text() => TypedText.Lines(string.Concat(random.GetItems(Awkward, random.Next(5))));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task Exported_dates_money_numbers_and_answers_are_read_back_the_same(TableFormat format)
    {
        var random = new Random(3);
        List<object?[]> rows = [.. Enumerable.Range(0, 1000).Select(_ => new object?[]
        {
            new DateOnly(1880, 1, 1).AddDays(random.Next(70_000)),
            random.Next(100_000_000) / 100m,
            random.NextInt64(-99_999_999_999_999_999, 99_999_999_999_999_999) >> random.Next(56),
            random.Next(2) == 0,
        })];
        var dates = new DateReader(DateOrder.Irrelevant, new DateOnly(2025, 6, 15));

        var table = Open(await Export(["Eintritt", "b", "c", "d"], rows).WriteAsync(format)).Value;

        Assert.Equal(rows, table.Rows.Select(row => new object?[]
        {
            dates.Read(row[0]).Value, Money.Parse(row[1].Text).Value, row[2].AsWholeNumber().Value, row[3].AsYesOrNo().Value,
        }));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task An_empty_list_still_has_its_header(TableFormat format)
    {
        var table = Open(await Export(["Name", "PLZ"]).WriteAsync(format)).Value;

        Assert.Equal(["Name", "PLZ"], table.Headers());
        Assert.Empty(table.Rows);
    }

    [Fact]
    public async Task A_spreadsheet_has_typed_cells_a_frozen_header_and_fitting_columns()
    {
        var export = Export(["PLZ", "Name", "c", "d", "e"], ["01067", $"={new string('1', 29)}", new DateOnly(2024, 3, 15), 12.5m, true]);

        var file = await (export with { Title = "'Beiträge 2024/25: [alle] Mitglieder des Vereins" }).WriteAsync(TableFormat.Xlsx);

        var table = Open(file).Value;
        Assert.Equal([null, null, new DateOnly(2024, 3, 15), 12.5m, true], table.Rows.Single().Cells.Select(cell => cell.Typed));
        Assert.Equal("Beiträge 2024 25   alle  Mitgl", table.SheetName);
        using var archive = new ZipArchive(new MemoryStream(file));
        var sheet = XDocument.Load(archive.GetEntry("xl/worksheets/sheet1.xml")!.Open())
            .Descendants().ToLookup(node => node.Name.LocalName);
        Assert.Empty(sheet["f"]);
        Assert.Equal("1", sheet["pane"].Single().Attribute("ySplit")?.Value);
        Assert.Equal([8, 33], sheet["col"].Take(2).Select(column => (int)(double)column.Attribute("width")!));
    }

    [Fact]
    public async Task A_value_of_an_unknown_type_is_a_bug_and_not_a_guess() =>
        await Assert.ThrowsAsync<InvalidOperationException>(() => Export(["Name"], [[1.5]]).WriteAsync(TableFormat.Csv));
}
