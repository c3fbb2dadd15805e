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

    private static void AssertTooLarge(string code, Result<Table> result) =>
        Assert.Equal((ErrorKind.TooLarge, code), (result.Refusal().Kind, result.Refusal().Code));
}
