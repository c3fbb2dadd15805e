using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;
using Mila.Payments.Statements.Infrastructure.Tables;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Operations.Backups;
using static Mila.Testing.Files.MadeFiles;
using static Mila.Testing.TestBank;

namespace Mila.Domain.Tests.Files;

public sealed class LimitTests
{
    public static TheoryData<string> Tables => [.. OversizedFiles.Tables.Keys];

    public static TheoryData<string> Statements => [.. OversizedFiles.Statements.Keys];

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_past_a_limit_is_refused_as_a_list_and_as_a_statement(string name)
    {
        var (code, make) = OversizedFiles.Tables[name];
        var file = make();

        var refusal = Assert.Single(OpenList(file).Errors);

        Assert.Equal((ErrorKind.TooLarge, code, code), (refusal.Kind, refusal.Code, RefusalOf(file).Code));
    }

    [Theory]
    [MemberData(nameof(Statements))]
    public void A_statement_past_a_limit_is_refused(string name) =>
        Assert.Equal(OversizedFiles.Statements[name].Code, RefusalOf(OversizedFiles.Statements[name].Make()).Code);

    [Fact]
    public void A_refusal_names_the_limit_and_the_place()
    {
        string MessageOf(string name) => RefusalOf(OversizedFiles.Tables[name].Make()).Message.ToString();

        Assert.Matches("^The cell in line 2, column D is longer than 32.767 characters", MessageOf("csv with a cell that is too long"));
        Assert.StartsWith("Line 2 is longer than 1 MB", MessageOf("csv with a purpose of 10 MB"));
        Assert.Matches(
            "^1: A field in line 4 is longer than 5.000 characters",
            RefusalOf(ZipOf(1, Mt940($":86:{"x".Times(5001)}\n"))).Message.ToString());
    }

    [Fact]
    public void A_text_at_the_limit_is_read_whole()
    {
        var (cell, purpose) = ("ä".Times(TableLimits.CellLength), "ä".Times(StatementLimits.FieldLength));
        byte[][] lists = [$"Name\n{cell}".Bytes(), Ods(OdsRow("Name") + OdsRow(cell)), Xlsx([XlsxRow("Name") + XlsxRow(cell)])];
        byte[][] statements =
        [
            Camt(Entry(1, purpose)),
            Mt940($":61:2507010701C1,NTRF\n:86:{purpose}\n"),
            $"Buchungstag;Betrag;Verwendungszweck\n01.07.2025;1,00;{purpose}".Bytes(),
        ];

        Assert.All(lists, file => Assert.Equal(cell, OpenList(file).Value.Rows.Single()[0].Text));
        Assert.All(statements, file => Assert.Equal(purpose, Read(file).Entries.Single().Payments[0].Purpose));
    }

    [Fact]
    public void A_run_of_spaces_in_an_ods_cell_is_not_shortened() =>
        Assert.Equal(202, OpenList(Ods(OdsRow("Name") + OdsRow("a<x:s x:c='200'/>b"))).Value.Rows.Single()[0].Text!.Length);

    [Theory]
    [InlineData("KN", "", "2")]
    [InlineData("XFD", "", "2")]
    [InlineData("XFD", "<f>A1</f><v></v>", "2")]
    [InlineData("KN", "<v>1</v>", "2 1048576")]
    public void A_large_empty_range_of_an_xlsx_sheet_is_passed_over(string column, string value, string lines)
    {
        var table = OpenList(Xlsx([XlsxRow("Name") + XlsxRow("Ilka") + OversizedFiles.Corner(column, value)])).Value;

        Assert.Equal(lines, string.Join(' ', table.Rows.Select(row => row.Line)));
    }

    [Fact]
    public void Cells_of_an_xlsx_sheet_that_are_out_of_order_are_not_lost()
    {
        var file = Xlsx([XlsxRow("Name", "PLZ") + "<row r='2'><c r='B2'><v>2</v></c><c r='A2'><v>1</v></c></row>"]);

        Assert.Equal(["1", "2"], OpenList(file).Value.Rows.Single().Cells.Select(cell => cell.Text));
    }

    [Fact]
    public void The_last_of_500_sheets_is_found()
    {
        byte[][] files =
        [
            Ods([.. Enumerable.Repeat(OdsRow("x"), TableLimits.Sheets - 1), OdsRow("Name") + OdsRow("Ilka")]),
            Xlsx([.. Enumerable.Repeat(XlsxRow("x"), TableLimits.Sheets - 1), XlsxRow("Name") + XlsxRow("Ilka")]),
        ];

        Assert.All(files.Select(file => OpenList(file).Value), table =>
            Assert.Equal(("S500", "Ilka"), (table.SheetName, table.Rows.Single()[0].Text)));
    }

    [Fact]
    public void Merged_cells_count_with_every_row_that_they_fill()
    {
        var merged = $"<t:table-cell t:number-rows-spanned='2147483647'><x:p>{"x".Times(30_000)}</x:p></t:table-cell>";
        var file = Ods($"{OdsRow("Name", "PLZ")}<t:table-row><t:table-cell/>{merged}</t:table-row>{OdsRow("Ilka").Times(3000)}");

        Assert.Equal("too_much_text", Assert.Single(OpenList(file).Errors).Code);
    }

    [Fact]
    public void A_batch_of_20000_payments_is_read()
    {
        var detail = "<TxDtls><Amt Ccy='EUR'>1.00</Amt></TxDtls>";
        var file = Camt(Entry(20_000).Replace("<TxDtls>", $"{detail.Times(19_999)}<TxDtls><Amt Ccy='EUR'>1.00</Amt>"));

        Assert.Equal(20_000, Read(file).Entries.Single().Payments.Count);
    }

    // The file is refused at its first field, so all that counts is what was made of its text before.
    [Fact]
    public void The_text_of_an_mt940_file_is_held_only_once()
    {
        var file = Mt940($":86:{"x".Times(5001)}\r\n{$"-:86:{"x".Times(30)}@@{"x".Times(30)}\r\n".Times(60_000)}");
        var before = GC.GetAllocatedBytesForCurrentThread();

        var refusal = RefusalOf(file);

        // A text takes two bytes a letter.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 3L * file.Length);
        Assert.Equal("field_too_long", refusal.Code);
    }

    [Fact]
    public void Each_of_20000_equal_entries_counts_once_and_is_known_in_another_format()
    {
        var table = $"Buchungstag;Betrag;Name;Verwendungszweck\n{"01.07.2025;12,00;Ilka;Beitrag\n".Times(20_000)}".Bytes();
        var mt940 = Mt940(":61:2507010701C12,NTRF\n:86:166?20Beitrag?32Ilka\n".Times(20_001));
        var (recognition, lines) = (new EntryRecognition([], FirstReleaseEntries.None), new EntryLines([], [], default));

        var added = new[] { table, table, mt940 }.Select(file => recognition.Recognise(Read(file)).SelectMany(lines.Add).Count());

        Assert.Equal([20_000, 0, 1], added.ToList());
    }

    [Theory]
    [InlineData(BackupLimits.Files + 1, "tables/a.tsv", 0, "more than 10.000 files")]
    [InlineData(1, Manifest.EntryName, 5, "manifest of this backup is larger than 4 MB")]
    [InlineData(11, "tables/a.tsv", 10, "more than 500 times its size")]
    public void A_backup_past_a_limit_is_refused(int files, string name, int megabytes, string cause)
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        try
        {
            File.WriteAllBytes(path, Zip([.. Enumerable.Repeat((name, new byte[megabytes << 20]), files)]));

            Assert.Matches(cause, Assert.Throws<RuleViolationException>(() => BackupFile.OpenVerified(path)).Message);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static Result<Table> OpenList(byte[] file) =>
        TableReader.OpenLaidOut(new MemoryStream(file), key => key is "name" or "plz" or "betrag");

    private static Statement Read(byte[] file) => StatementFile.Read(file, ColumnChoices.None).Single();

    private static Error RefusalOf(byte[] file) =>
        Assert.Throws<RuleViolationException>(() => StatementFile.Read(file, ColumnChoices.None)).Errors[0];
}
