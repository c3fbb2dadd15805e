using static Mila.Testing.Files.MadeFiles;
using static Mila.Testing.TestBank;

namespace Mila.Domain.Tests.Files;

/// <summary>Files past a limit, most of them small, each with the code of its refusal.</summary>
internal static class OversizedFiles
{
    private const int Megabyte = 1 << 20;
    private const string Header = "Buchungstag;Betrag;Name;Verwendungszweck\n";
    private const string Row = "01.07.2025;12,00;Ilka Brandhoff;Beitrag\n";
    private const string Booking = ":61:2507010701C12,NTRFNONREF\n";

    private static readonly string OdsHeader = OdsRow("Buchungstag", "Betrag", "Name", "Verwendungszweck");
    private static readonly string XlsxHeader = XlsxRow("Buchungstag", "Betrag", "Name", "Verwendungszweck");

    /// <summary>Refused as a member list and as a statement alike.</summary>
    public static Dictionary<string, (string Code, Func<byte[]> Make)> Tables { get; } = new()
    {
        ["ods repeats a long cell"] = ("packed_too_tightly", () => Ods(OdsHeader + Repeated(200_000, 300, "x".Times(30_000)))),
        ["ods repeats a cell that is too long"] = ("cell_too_long", () => Ods(OdsHeader + Repeated(200_000, 300, "x".Times(40_000)))),
        ["ods repeats a short cell"] = ("packed_too_tightly", () => Ods(OdsHeader + Repeated(200_000, 300, "x"))),
        ["ods repeats its header"] = ("packed_too_tightly", () =>
            Ods(OdsRow("Name", "a", "b", "c", "d").Replace("<t:table-row>", "<t:table-row t:number-rows-repeated='2000000000'>"))),
        ["ods repeats a row within the other limits"] = ("packed_too_tightly", () => Ods(OdsHeader + Repeated(199_000, 4, "1"))),
        ["ods counts out spaces"] = ("too_much_text", () => Ods(OdsHeader + OdsRow("<x:s x:c='30000'/>").Times(3000))),
        ["ods with a cell of 10 MB"] = ("value_too_long", () => Ods(OdsHeader + OdsRow("x".Times(10 * Megabyte)))),
        ["ods with an attribute of 10 MB"] = ("value_too_long", () => Ods($"<t:table-row a='{"x".Times(10 * Megabyte)}'/>")),
        ["ods nested 100,000 deep"] = ("nested_too_deeply", () => Ods(OdsRow("<a>".Times(100_000) + "</a>".Times(100_000)))),
        ["ods with endless names"] = ("too_many_names", () => Ods(Each(100_000, number => $"<a{number}/>"))),
        ["ods with 5,000 sheets"] = ("too_many_sheets", () => Ods([.. Enumerable.Repeat(OdsRow("x"), 5000)])),
        ["ods of 30 MB of nothing"] = ("packed_too_tightly", () => Ods($"<a/>{" ".Times(10_000)}".Times(3000))),
        ["xlsx with 5,000 sheets"] = ("too_many_sheets", () => Xlsx([.. Enumerable.Repeat(XlsxRow("x"), 5000)])),
        ["xlsx with 11,000 parts"] = ("too_many_files", () => Xlsx([.. Enumerable.Repeat("", 11_000)])),
        ["xlsx with a cell of 10 MB"] = ("value_too_long", () => Xlsx([XlsxHeader + XlsxRow("x".Times(10 * Megabyte))])),
        ["xlsx with a cell that is too long"] = ("cell_too_long", () => Xlsx([XlsxHeader + XlsxRow("x".Times(40_000))])),
        ["xlsx shares a long text"] = ("too_much_text", () => Sharing("x".Times(30_000))),
        ["xlsx shares a long blank"] = ("too_much_text", () => Sharing(" ".Times(30_000))),
        ["xlsx with endless shared texts"] = ("too_many_formats", () => Xlsx([XlsxHeader], "<si/>".Times(3_100_000))),
        ["xlsx with a text in a million pieces"] = ("too_many_formats", () =>
            Xlsx([XlsxHeader], $"<si>{"<r><t>x</t></r>".Times(1_000_000)}</si>")),
        ["xlsx with an endless row"] = ("too_many_columns", () => Xlsx([$"{XlsxHeader}<row>{"<c/>".Times(1_000_000)}</row>"])),
        ["xlsx with values in far corners"] = ("area_too_large", () => Xlsx([XlsxHeader + Corner("XFD", "<v>1</v>")])),
        ["csv with a header of 10 MB"] = ("line_too_long", () => $"Name;Betrag;{"x".Times(10 * Megabyte)}\n{Row}".Bytes()),
        ["csv with a header of 10 MB of columns"] = ("line_too_long", () => $"Name;Betrag{";x".Times(5 * Megabyte)}\n{Row}".Bytes()),
        ["csv with a purpose of 10 MB"] = ("line_too_long", () => $"{Header}01.07.2025;1,00;Ilka;{"x".Times(10 * Megabyte)}".Bytes()),
        ["csv with a cell that is too long"] = ("cell_too_long", () => $"{Header}01.07.2025;1,00;Ilka;{"x".Times(32_768)}".Bytes()),
    };

    public static Dictionary<string, (string Code, Func<byte[]> Make)> Statements { get; } = new()
    {
        ["camt nested 100,000 deep"] = ("nested_too_deeply", () => Camt(Entry(1, "<a>".Times(100_000) + "</a>".Times(100_000)))),
        ["camt with a purpose of 10 MB"] = ("value_too_long", () => Camt(Entry(1, "x".Times(10 * Megabyte)))),
        ["camt with a long purpose"] = ("field_too_long", () => Camt(Entry(1, "x".Times(5001)))),
        ["camt with a purpose of many lines"] = ("field_too_long", () => Camt(Entry(1, "Beitrag</Ustrd><Ustrd>".Times(100_000)))),
        ["camt with too many entries"] = ("too_many_entries", () => Camt("<Ntry/>".Times(200_001))),
        ["camt with too large a batch"] = ("too_many_entries", () => Camt($"<Ntry>{"<TxDtls/>".Times(200_001)}</Ntry>")),
        ["camt with too many statements"] = ("too_many_statements", () => Camt("</Stmt><Stmt>".Times(5000))),
        ["camt with endless tags"] = ("too_many_nodes", () => Camt($"<Ntry>{"<a/>".Times(5_000_000)}</Ntry>")),
        ["mt940 with a purpose of 10 MB"] = ("field_too_long", () => Mt940($"{Booking}:86:{"x".Times(10 * Megabyte)}\n")),
        ["mt940 with a purpose of many lines"] = ("field_too_long", () => Mt940($"{Booking}:86:{"x\n".Times(5 * Megabyte)}")),
        ["mt940 with too many entries"] = ("too_many_entries", () => Mt940(Booking.Times(200_001))),
        ["table with a long purpose"] = ("field_too_long", () => $"{Header}01.07.2025;1,00;Ilka;{"x".Times(5001)}".Bytes()),
        ["table without a header and too many rows"] = ("too_many_rows", () => Row.Times(200_001).Bytes()),
        ["zip of 30 MB of nothing"] = ("packed_too_tightly", () => ZipOf(3, "\n".Times(10 * Megabyte).Bytes())),
        ["zip of large tables"] = ("too_many_entries", () => ZipOf(10, (Header + Row.Times(150_000)).Bytes())),
        ["zip of many tables"] = ("too_many_entries", () => ZipOf(1000, (Header + Each(1000, Numbered)).Bytes())),
        ["zip of spreadsheets that repeat"] = ("too_much_text", () =>
            ZipOf(2000, Ods(OdsHeader + OdsRow("01.07.2025", "1,00") + Repeated(10, 300, "x".Times(4000))))),
        ["zip of too many files"] = ("too_many_files", () => ZipOf(2001, Camt())),
        ["zip in a zip"] = ("nested_zip", () => ZipOf(1, ZipOf(1, Camt()))),
    };

    public static string Corner(string column, string value = "") => $"<row r='1048576'><c r='{column}1048576' s='0'>{value}</c></row>";

    private static string Numbered(int number) => $"01.07.2025;12,00;Ilka Brandhoff;Beitrag {number}\n";

    private static string Repeated(int rows, int columns, string text) => $"""
        <t:table-row t:number-rows-repeated='{rows}'>
          <t:table-cell t:number-columns-repeated='{columns}'><x:p>{text}</x:p></t:table-cell>
        </t:table-row>
        """;

    private static byte[] Sharing(string text) => Xlsx(
        [XlsxHeader + $"<row>{"<c t='s'><v>0</v></c>".Times(100)}</row>".Times(1000)], $"<si><t xml:space='preserve'>{text}</t></si>");
}
