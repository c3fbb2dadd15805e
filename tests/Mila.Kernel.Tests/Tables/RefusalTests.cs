using System.Buffers.Binary;
using Mila.SharedKernel;
using Mila.SharedKernel.Files.Tables.Reading;
using static Mila.Kernel.Tests.Tables.TestTables;

namespace Mila.Kernel.Tests.Tables;

public sealed class RefusalTests
{
    [Theory]
    [InlineData("", "empty_file")]
    [InlineData("\uFEFF \r\n\r\n", "empty_file")]
    [InlineData(";;;\n;;;", "empty_file")]
    [InlineData("Ilka;Brandhoff\nTimo;Quandel", "no_header")]
    [InlineData("Ilka;Brandhoff\nTimo;Land\nAda;Quandel", "no_header")]
    [InlineData("%PDF-1.7\nName", "pdf_file")]
    [InlineData("GIF89a\u0001\0\u0001\0\0\0\0!Name;Vorname;Nachname", "not_a_table")]
    [InlineData("<html><table>\nName\n</table></html>", "not_a_table")]
    public void A_file_without_a_list_is_refused_for_what_it_is(string text, string code) => Assert.Equal(code, Open(text).Refusal().Code);

    [Fact]
    public void An_archive_that_is_no_spreadsheet_is_refused() =>
        Assert.Equal("not_a_table", Open(Zip(("word/document.xml", "<document/>"))).Refusal().Code);

    [Theory]
    [InlineData("locked.xlsx")]
    [InlineData("locked.xls")]
    [InlineData("locked.ods")]
    public void A_file_with_a_password_says_so(string file) => Assert.Equal("password_protected", Open(Sample(file)).Refusal().Code);

    [Theory]
    [InlineData("Name;PLZ\n\nIlka;\"1\nTimo;2\n", 3)]
    [InlineData("Name;PLZ\nIlka;1\nTimo;\"2", 3)]
    [InlineData("Name;PLZ\n\"Ilka;1\nAda;3\n\"Timo\";2\n", 2)]
    [InlineData("Name;PLZ\nIl\"ka;\"1\nTimo;2\n", 2)]
    [InlineData("\"Name;PLZ\nIlka;1\n", 1)]
    public void An_unclosed_quote_is_refused_with_its_line(string text, int line) =>
        Assert.StartsWith($"In line {line} a quotation mark (\") is opened", Open(text).Refusal().Message.ToString());

    [Fact]
    public void A_list_may_have_200000_rows_and_no_more()
    {
        var text = $"Name\n{string.Concat(Enumerable.Repeat("x\n", TableLimits.Rows))}";

        Assert.Equal(200_000, Open(text).Value.RowCount);
        AssertTooLarge("too_many_rows", Open($"{text}x"));
        AssertTooLarge("too_many_rows", Open(Ods(
            """<t:table-row t:number-rows-repeated="2000000000"><t:table-cell><x:p>x</x:p></t:table-cell></t:table-row>""")));
    }

    [Fact]
    public void A_list_may_have_300_columns_and_no_more()
    {
        var header = $"Name{string.Concat(Enumerable.Repeat(";x", TableLimits.Columns - 1))}";

        Assert.Equal(300, Open($"{header};;;").Value.Columns.Count);
        AssertTooLarge("too_many_columns", Open($"{header};x"));
        AssertTooLarge("too_many_columns", Open(Ods(
            """<t:table-row><t:table-cell t:number-columns-repeated="2000000000"><x:p>x</x:p></t:table-cell></t:table-row>""")));
    }

    [Fact]
    public void A_file_past_50_MB_is_refused() => AssertTooLarge("file_too_large", Open(new byte[TableLimits.Bytes + 1]));

    [Fact]
    public void An_archive_past_500_MB_is_refused_without_unpacking_it()
    {
        var file = Sample("club.xlsx");
        var unpackedSize = file.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24;
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(unpackedSize), (uint)TableLimits.UnpackedBytes);

        AssertTooLarge("unpacked_too_large", Open(file));
    }

    [Fact]
    public void A_sheet_cannot_pass_the_limits_by_the_name_of_its_part()
    {
        Assert.False(Open(Xlsx("sheet.xml", "<t>Name</t>")).Failed);
        Assert.Equal("not_a_table", Open(Xlsx("sheet.dat", "<t>Name</t>")).Refusal().Code);
    }

    [Fact]
    public void A_cell_of_75000_pieces_is_refused_before_they_are_joined() =>
        AssertTooLarge("too_many_formats", Open(Xlsx("sheet.xml", string.Concat(Enumerable.Repeat("<r><t>x</t></r>", 75_000)))));

    // A sheet's place in the file stands eight bytes before its name.
    [Fact]
    public void Sheets_of_an_xls_file_that_begin_at_one_place_are_refused()
    {
        var file = Sample("struck.xls");
        var (first, second) = (file.AsSpan().IndexOf("Aktive"u8) - 8, file.AsSpan().IndexOf("S\0t\0a\0r\0e\0"u8) - 8);
        file.AsSpan(first, 4).CopyTo(file.AsSpan(second));

        Assert.Equal("damaged_file", Open(file).Refusal().Code);
    }

    [Fact]
    public void A_sheet_of_an_xls_file_that_runs_into_the_next_is_refused()
    {
        var file = Sample("struck.xls");
        ReadOnlySpan<byte> endAndBegin = [0x0a, 0, 0, 0, 0x09, 0x08];
        file[file.AsSpan().LastIndexOf(endAndBegin)] = 0;

        Assert.Equal("damaged_file", Open(file).Refusal().Code);
    }

    private static byte[] Xlsx(string part, string cell)
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        const string Excel = $"{Schemas}/spreadsheetml/2006/main";
        const string Links = $"{Schemas}/officeDocument/2006/relationships";
        return Zip(
            ("xl/workbook.xml", $"""
                <workbook xmlns='{Excel}' xmlns:r='{Links}'><sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>
                """),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns='{Schemas}/package/2006/relationships'>
                  <Relationship Id='a' Type='{Links}/worksheet' Target='{part}'/>
                </Relationships>
                """),
            ($"xl/{part}", $"""
                <worksheet xmlns='{Excel}'><sheetData><row><c t='inlineStr'><is>{cell}</is></c></row></sheetData></worksheet>
                """));
    }

    private static void AssertTooLarge(string code, Result<Table> result) =>
        Assert.Equal((ErrorKind.TooLarge, code), (result.Refusal().Kind, result.Refusal().Code));
}
