using System.Text.Json;
using Mila.SharedKernel.Files.Tables.Reading;
using static Mila.Kernel.Tests.Tables.TestTables;

namespace Mila.Kernel.Tests.Tables;

public sealed class ReferenceFileTests
{
    public static TheoryData<string> Spectrum =>
    [
        "comma_in_quotes", "empty", "empty_crlf", "escaped_quotes", "json", "newlines", "newlines_crlf", "quotes_and_newlines",
        "simple", "simple_crlf", "utf8",
    ];

    [Theory]
    [MemberData(nameof(Spectrum))]
    public void The_files_of_csv_spectrum_give_their_expected_rows(string name)
    {
        var expected = JsonSerializer.Deserialize<List<Dictionary<string, string>>>(Reference($"csv-spectrum/json/{name}.json"))!;

        var table = TableReader.Open(new MemoryStream(Reference($"csv-spectrum/csvs/{name}.csv")), expected[0].ContainsKey).Value;

        Assert.Equal(
            expected.Select(row => row.ToDictionary(cell => cell.Key, cell => cell.Value.ReplaceLineEndings("\n"))),
            table.Rows.Select(row => table.Columns.ToDictionary(column => column.Header, column => row[column].Text ?? "")));
    }

    [Theory]
    [InlineData("civicrm_memberships_valid.csv", 5, 1, "2: member@example.com|Import|General|2019-03-23|")]
    [InlineData("hitobito_blank_lines.csv", 3, 2, "4: Foo|Bar|25.08.1992")]
    [InlineData("hitobito_empty_header.csv", 3, 2, "3: |foobar|")]
    [InlineData("hitobito_list.csv", 24, 4, "5: Athäna|Rippin|1|Holly Stamm MD|")]
    [InlineData("hitobito_utf8.ods", 3, 1, "2: Ésaïe|Gärber|25.08.1992")]
    public void Lists_from_other_club_software_are_read(string name, int columns, int rows, string lastRow)
    {
        var table = Open(Reference($"members/{name}")).Value;

        Assert.Equal((columns, rows), (table.Columns.Count, table.Rows.Count(row => row.Fault is null)));
        Assert.StartsWith(lastRow, table.Lines()[^1]);
    }

    [Theory]
    [InlineData("csv_comdirect.csv", 4, 5)]
    [InlineData("csv_dkb_2024.csv", 5, 3)]
    [InlineData("csv_ing.csv", 15, 2)]
    [InlineData("csv_volksbank.csv", 1, 4)]
    public void A_banks_header_is_found_below_its_account_details(string name, int headerLine, int rows)
    {
        HashSet<string> known = ["buchungstag", "buchungsdatum", "buchungstext", "verwendungszweck", "betrag", "iban", "saldo"];

        var table = TableReader.Open(new MemoryStream(Reference($"bank/{name}")), known.Contains).Value;

        Assert.Equal((headerLine, rows), (table.HeaderLine, table.Rows.Count(row => row.Fault is null)));
    }
}
