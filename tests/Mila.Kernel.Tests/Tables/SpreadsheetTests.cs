using System.IO.Compression;
using System.Security.Cryptography;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Files.Tables.Reading.Formats;
using static Mila.Kernel.Tests.Tables.TestTables;

namespace Mila.Kernel.Tests.Tables;

public sealed class SpreadsheetTests
{
    public static TheoryData<string> Files => ["club.xlsx", "club.xls", "club.ods"];

    [Theory]
    [InlineData("Aktive", "3:0 3:1 3:2 3:3 3:4 4:3")]
    [InlineData("Stare – Łódź", "2:0")]
    public void Struck_out_cells_are_seen_in_xls(string sheet, string struck)
    {
        var rows = Open(Sample("struck.xls"), sheet).Value.Rows;

        var cells = rows.SelectMany(row => row.Cells.Index().Where(cell => cell.Item.IsStruckOut), (row, at) => $"{row.Line}:{at.Index}");

        Assert.Equal(struck, string.Join(' ', cells));
    }

    // The hashes are of the parts as xlrd reads them. The second is small, and so stored in another way.
    [Theory]
    [InlineData("Workbook", "7408b05bf984d7e6")]
    [InlineData("\u0005SummaryInformation", "934edc528ef4a0d3")]
    public void A_part_of_an_xls_file_is_read_whole(string name, string sha256) =>
        Assert.StartsWith(sha256, Convert.ToHexStringLower(SHA256.HashData(CompoundFile.ReadPart(Sample("club.xls"), name).AsSpan())));

    [Theory]
    [MemberData(nameof(Files))]
    public void The_first_visible_sheet_with_a_header_is_read_as_its_author_meant_it(string file)
    {
        var table = Open(Sample(file)).Value;

        Assert.Equal(["Deckblatt", "Alt", "Aktive", "Passive", "Leer"], table.SheetNames);
        Assert.Equal(("Aktive", 3, "K"), (table.SheetName, table.HeaderLine, table.Columns[^1].Label));
        Assert.Equal(
            [
                "4: Ilka|Süßkamp|01067|2024-03-15|true|12.5|120000000000|M-0042|zwei\nZeilen||",
                "7: Timo|van  Quandel|1067|1987-04-03|false|0.3|+49 30 23125 042|M-1234|10:30||ohne Titel",
                "8: gleich|gleich||2024-03-15 10:30:00||1250|||||",
            ],
            table.Lines().Select(line => line.Replace("|10:30:00|", "|10:30|")));
        Assert.Equal(
            [null, null, 1067m, new DateOnly(2024, 3, 15), true, 12.5m],
            table.Rows.First().Cells.Take(6).Select(cell => cell.Typed));
        Assert.All(table.Rows, row => Assert.Null(row.Fault));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Another_sheet_can_be_chosen(string file)
    {
        Assert.Equal(["2: Ada|Brandhoff"], Open(Sample(file), "Passive").Value.Lines());
        Assert.Equal("empty_sheet", Open(Sample(file), "Leer").Refusal().Code);
        Assert.Contains("Deckblatt, Alt, Aktive", Open(Sample(file), "Jugend").Refusal().Message.ToString());
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_that_was_cut_off_is_never_read_in_part(string file)
    {
        var whole = Sample(file);
        for (var length = 8; length < whole.Length - 512; length += 97)
        {
            Assert.Equal("damaged_file", Open(whole[..length]).Refusal().Code);
        }
    }

    [Fact]
    public void A_failed_lookup_in_an_xlsx_file_is_an_empty_cell()
    {
        using var archive = new ZipArchive(new MemoryStream(Sample("club.xlsx")));
        var file = Zip([.. archive.Entries.Select(entry => (entry.FullName, new StreamReader(entry.Open()).ReadToEnd()
            .Replace("""t="s"><v>23</v>""", """t="e"><v>#N/A</v>""")))]);

        Assert.Equal(["2: Ada|"], Open(file, "Passive").Value.Lines());
    }

    [Fact]
    public void Repeated_rows_and_cells_of_an_ods_file_are_counted_out()
    {
        var table = Open(Ods("""
            <t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            <t:table-row t:number-rows-repeated="2">
              <t:table-cell t:number-columns-repeated="2"><x:p>a<x:s x:c="2"/><x:span>b</x:span></x:p></t:table-cell>
              <t:covered-table-cell><x:p>covered</x:p></t:covered-table-cell>
              <t:table-cell><x:p><x:a>c</x:a><x:line-break/>d</x:p></t:table-cell>
              <t:table-cell t:number-columns-repeated="16380"/>
            </t:table-row>
            """)).Value;

        Assert.Equal(["1000002: a  b|a  b||c\nd", "1000003: a  b|a  b||c\nd"], table.Lines());
        Assert.Equal(4, table.Rows.First().Cells.Count);
    }

    [Fact]
    public void An_ods_file_cannot_define_entities()
    {
        var file = Ods("<t:table-row><t:table-cell><x:p>&e;</x:p></t:table-cell></t:table-row>", "<!DOCTYPE d [<!ENTITY e 'Ilka'>]>");

        Assert.Equal("damaged_file", Open(file).Refusal().Code);
    }

    [Theory]
    [InlineData(1067d, "1067")]
    [InlineData(1.2e11, "120000000000")]
    [InlineData(1e21, "1000000000000000000000")]
    [InlineData(0.00001, "0.00001")]
    [InlineData(0.1 + 0.2, "0.3")]
    public void A_number_cell_reads_in_plain_digits(double number, string text) => Assert.Equal(text, TableCell.Of(number).Text);
}
