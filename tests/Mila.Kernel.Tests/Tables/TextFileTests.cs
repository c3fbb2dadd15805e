using System.Text;
using Mila.SharedKernel.Files.Tables.Reading;
using static Mila.Kernel.Tests.Tables.TestTables;

namespace Mila.Kernel.Tests.Tables;

public sealed class TextFileTests
{
    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    [Theory]
    [InlineData("windows-1252", false)]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    public void A_list_reads_the_same_in_every_encoding(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        var table = Open([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("Straße;Name\r\nWeg 1;Süßkamp €")]).Value;

        Assert.Equal(["Straße", "Name"], table.Headers());
        Assert.Equal(["2: Weg 1|Süßkamp €"], table.Lines());
        Assert.All(table.Columns, column => Assert.Null(column.GarbledWarning));
    }

    [Fact]
    public void The_only_umlaut_may_be_the_last_letter_of_a_long_list() =>
        Assert.Equal("30002: René", Open(Windows.GetBytes($"Name\n{Repeat("Timo\n", 30_000)}René")).Value.Lines()[^1]);

    [Theory]
    [InlineData("Vorname;Nachname\nIlka;a,b,c,d", ';', "2: Ilka|a,b,c,d")]
    [InlineData("Vorname,Nachname,a;b;c;d\nIlka,B,x", ',', "2: Ilka|B|x")]
    [InlineData("Vorname\tNachname\tPLZ\n\t\"B\"\t1", '\t', "2: |B|1")]
    [InlineData("Vorname|Nachname\nIlka|B", '|', "2: Ilka|B")]
    [InlineData("\"Vorname\",\"Nachname\"\n\"Ilka\",\"B;\nC\"", ',', "2: Ilka|B;\nC")]
    [InlineData("Name\nBrandhoff, Ilka", ';', "2: Brandhoff, Ilka")]
    [InlineData("sep=,\r\nName\r\nBrandhoff; Ilka", ',', "3: Brandhoff; Ilka")]
    public void The_separator_is_the_one_that_yields_most_known_headers(string text, char separator, string row)
    {
        var table = Open(text).Value;

        Assert.Equal(separator, table.Separator);
        Assert.Equal([row], table.Lines());
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void An_untidy_list_is_read_with_the_line_numbers_of_an_editor(string lineEnd)
    {
        var table = Open("""
            sep=;
            Name;Turnverein

            Vorname; Nachname ;;Nachname;;
              Ilka ; "Brand;hoff" ;x;y
            ;;;

            "Timo
            Jo"
            Vorname; Nachname ;;Nachname;;
            Karl "Kalle";'t Hooft;;;z;;;
            """.ReplaceLineEndings(lineEnd)).Value;

        Assert.Equal(["Vorname", "Nachname", "C", "Nachname", "E"], table.Columns.Select(column => column.Label));
        Assert.Equal(["5: Ilka|Brand;hoff|x|y|", "8: Timo\nJo||||", "11: Karl \"Kalle\"|'t Hooft|||z"], table.Lines());
        Assert.Equal((2, 4, 3), (Assert.Single(table.TitleRows).Line, table.HeaderLine, table.RowCount));
        Assert.All(table.Rows, row => Assert.Null(row.Fault));
    }

    [Theory]
    [InlineData("Brandhoff, Ilka,Weg 1", "surplus_value")]
    [InlineData("\"Brandhoff,\"Weg 1\"", "text_after_quote")]
    public void A_row_whose_cells_may_have_shifted_is_faulty_and_the_others_are_not(string row, string code)
    {
        var rows = Open($"Name,Straße\nAda,Weg 3\n{row}\nTimo,Weg 2").Value.Rows.ToList();

        Assert.Equal([null, code, null], rows.Select(read => read.Fault?.Code));
        Assert.Contains("ine 3 ", rows[1].Fault!.Message.ToString());
    }

    [Fact]
    public void Invisible_characters_are_cleaned_away() =>
        Assert.Equal(["2: Ilka B"], Open("\u200BName\u00A0\n\u00A0Il\u200Bka\u00A0B\u0007\n\u001A").Value.Lines());

    [Theory]
    [InlineData(" Straße (privat) ", "strasseprivat")]
    [InlineData("Haupt-E-Mail", "hauptemail")]
    [InlineData("Mitglieds_Nr.", "mitgliedsnr")]
    [InlineData("GEBU\u0308HR [€]", "gebuehr€")]
    [InlineData("Prénom*:", "prenom")]
    public void Headers_are_compared_without_case_umlauts_and_punctuation(string header, string key) =>
        Assert.Equal(key, HeaderName.Normalize(header));

    [Fact]
    public void A_column_warns_of_its_first_garbled_text_and_ruined_number()
    {
        var columns = Open("Name;PLZ\nMüller;1\nMÃ¼ller;1\nKÃ¶hler;1,2E+11").Value.Columns;

        Assert.StartsWith("Line 3, column “Name”: “MÃ¼ller” looks garbled.", columns[0].GarbledWarning?.ToString());
        Assert.StartsWith("Line 4, column “PLZ”: “1,2E+11” has lost digits", columns[1].RuinedNumberWarning?.ToString());
        Assert.Equal(["1", "1,2E+11"], columns[1].Samples);
    }

    [Fact]
    public void Two_passes_at_once_fail_rather_than_mix_their_rows()
    {
        var table = Open("Name\nIlka\nTimo").Value;

        Assert.Throws<InvalidOperationException>(() => table.Rows.Zip(table.Rows).ToList());
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
