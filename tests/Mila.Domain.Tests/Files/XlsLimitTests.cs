using Mila.SharedKernel.Files.Tables.Reading;
using static Mila.Domain.Tests.Files.MadeXls;

namespace Mila.Domain.Tests.Files;

public sealed class XlsLimitTests
{
    private static readonly byte[] Header = Row(0, "Name", "PLZ");
    private static readonly byte[] List = Join(Header, Row(1, "Ilka"));

    private static readonly Dictionary<string, (string? Code, Func<byte[]> Make)> Files = new()
    {
        ["endless shared texts"] = ("too_many_formats", () => Xls(EmptyTexts(3_240_000), List)),
        ["more shared texts than it states"] = (null, () => Xls(EmptyTexts(1), List)),
        ["fewer shared texts than it states"] = ("damaged_file", () => Xls(SharedTexts(int.MaxValue, Text("a")), List)),
        ["a text shorter than it states"] = ("damaged_file", () => Xls(SharedTexts(1, Join(Shorts(65_535), [1, 65, 0])), List)),
        ["endless fonts"] = ("too_many_formats", () => Xls(Record(0x31).Times(3_100_000), List)),
        ["long number formats"] = ("too_many_formats", () =>
            Xls(Each(400, number => Record(0x41e, Shorts(200 + number), Text(new('0', 8000)))), List)),
        ["endless merged ranges"] = ("too_many_formats", () =>
            Xls([], Join(List, Record(0xe5, Shorts(1000), Shorts(1, 2, 0, 0).Times(1000)).Times(3100)))),
        ["one row over and over"] = ("too_many_formats", () => Xls([], Join(Header, Numbers(1, 250).Times(6100)))),
        ["a few rows out of order"] = (null, () => Xls([], Join(Row(1, "Ilka"), Header))),
        ["two billion stated rows"] = ("area_too_large", () => Xls([], Join(Record(0x200, Ints(0, int.MaxValue), Shorts(0, 2, 0)), List))),
        ["500 sheets"] = (null, () => Xls([], [.. Enumerable.Repeat(List, 500)])),
        ["5,000 sheets"] = ("too_many_sheets", () => Xls([], [.. Enumerable.Repeat(List, 5000)])),
        ["500 names for one sheet"] = ("damaged_file", () => Container(Book([], [Join(Header, Numbers(1, 200))], namesOfEach: 500))),
        ["the name that Excel 95 gives its book"] = (null, () => Container(Book([], [List]), "Book")),
        ["a container in its container"] = ("damaged_file", () => Container(Xls([], List))),
        ["a chain of sectors in a circle"] = ("damaged_file", () => Xls([], List).With(SectorLength + (4 * sizeof(int)), 3)),
        ["a chain of sectors that breaks off"] = ("damaged_file", () => Xls([], List)[..^SectorLength]),
        ["two billion stated lists of sectors in a circle"] = (null, () =>
            Xls([], List).With(68, 5).With(72, int.MaxValue).With((7 * SectorLength) - sizeof(int), 5)),
        ["a stated sector size of 256 MB"] = (null, () => Xls([], List).With(30, 0x6_001c)),
    };

    public static TheoryData<string> Names => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_xls_file_is_read_or_refused_in_little_memory(string with)
    {
        var file = Files[with].Make();
        var before = GC.GetAllocatedBytesForCurrentThread();

        var table = Open(file);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, (4L * file.Length) + (20 << 20));
        Assert.Equal(Files[with].Code ?? "Ilka", table.Failed ? table.Errors[0].Code : table.Value.Rows.Single()[0].Text);
    }

    // The header's list of sectors reaches 7 MB, and each further list 8 MB more.
    [Fact]
    public void An_xls_file_of_16_MB_is_read_to_its_struck_out_last_row()
    {
        var struckFont = Record(0x31, Shorts(200, 8), new byte[12]);
        var file = Xls(struckFont, Join(Header, Each(2000, row => Row(row, $"{row}", new('x', 8200)))));

        var rows = Open(file).Value.Rows.ToList();

        Assert.Equal(2, BitConverter.ToInt32(file, 72));
        Assert.Equal(Enumerable.Range(1, 2000).Select(row => $"{row}"), rows.Select(row => row[0].Text));
        Assert.True(rows[^1][0].IsStruckOut);
    }

    private static byte[] Each(int count, Func<int, byte[]> part) => Join([.. Enumerable.Range(1, count).Select(part)]);

    private static byte[] EmptyTexts(int statedCount) => SharedTexts(statedCount, [.. Enumerable.Repeat(Text("").Times(2700), 1200)]);

    private static Result<Table> Open(byte[] file) => TableReader.OpenLaidOut(new MemoryStream(file), key => key is "name" or "plz");
}
