using System.Runtime.InteropServices;
using System.Text;
using Mila.Testing.Files;

namespace Mila.Domain.Tests.Files;

/// <summary>Writes the records of an xls file ([MS-XLS]) and its container ([MS-CFB]), true or not.</summary>
internal static class MadeXls
{
    public const int SectorLength = 512;

    private const int NumbersInSector = SectorLength / 4;
    private const int TablesInHeader = 109;
    private const int EndOfChain = -2;

    public static byte[] Join(params byte[][] parts)
    {
        var (joined, at) = (new byte[parts.Sum(part => part.Length)], 0);
        foreach (var part in parts)
        {
            part.CopyTo(joined, at);
            at += part.Length;
        }

        return joined;
    }

    public static byte[] Times(this byte[] part, int count) => Join([.. Enumerable.Repeat(part, count)]);

    public static byte[] Shorts(params int[] numbers) => [.. numbers.SelectMany(number => new[] { (byte)number, (byte)(number >> 8) })];

    public static byte[] Ints(params int[] numbers) => MemoryMarshal.AsBytes(numbers.AsSpan()).ToArray();

    public static byte[] With(this byte[] file, int offset, int number)
    {
        Ints(number).CopyTo(file, offset);
        return file;
    }

    public static byte[] Record(int kind, params byte[][] body) => Join([Shorts(kind, body.Sum(part => part.Length)), .. body]);

    public static byte[] Text(string text) => Join(Shorts(text.Length), [0], Encoding.Latin1.GetBytes(text));

    public static byte[] Row(int row, params string[] cells) =>
        Join([.. cells.Select((cell, column) => Record(0x204, Shorts(row, column, 0), Text(cell)))]);

    public static byte[] Numbers(int row, int count) => Record(0xbd, Shorts(row, 0), Shorts(0, 6, 0).Times(count), Shorts(count - 1));

    /// <param name="pieces">The first is in the table's own record, and each further one in a record that continues it.</param>
    public static byte[] SharedTexts(int statedCount, params byte[][] pieces) =>
        Join([Record(0xfc, Ints(statedCount, statedCount), pieces[0]), .. pieces.Skip(1).Select(piece => Record(0x3c, piece))]);

    /// <param name="namesOfEach">How many entries of the list of sheets lead to each.</param>
    public static byte[] Book(byte[] definitions, byte[][] sheets, int namesOfEach = 1)
    {
        byte[] Begin(int kind) => Record(0x809, Shorts(0x600, kind), new byte[12]);
        byte[] Name(int offset, int number) => Record(0x85, Ints(offset), [0, 0, 8, 0], $"S{number:0000000}".Bytes());

        var start = Join(Begin(5), definitions, Record(0xe0, new byte[20]));
        var bodies = Array.ConvertAll(sheets, sheet => Join(Begin(0x10), sheet, Record(0xa)));
        var at = start.Length + (Name(0, 0).Length * sheets.Length * namesOfEach) + Record(0xa).Length;
        List<byte[]> names = [];
        foreach (var body in bodies)
        {
            names.AddRange(Enumerable.Range(names.Count, namesOfEach).Select(number => Name(at, number)));
            at += body.Length;
        }

        return Join([start, .. names, Record(0xa), .. bodies]);
    }

    public static byte[] Xls(byte[] definitions, params byte[][] sheets) => Container(Book(definitions, sheets));

    /// <summary>In this order: the header, the table of sectors, further lists of that table's sectors, the entries, the book.</summary>
    public static byte[] Container(byte[] book, string name = "Workbook")
    {
        var size = Math.Max(book.Length, 4096);
        var bookSectors = (size + SectorLength - 1) / SectorLength;
        var tables = (bookSectors / (NumbersInSector - 2)) + 2;
        var lists = (Math.Max(tables - TablesInHeader, 0) + NumbersInSector - 2) / (NumbersInSector - 1);
        var (first, last) = (tables + lists + 1, tables + lists + bookSectors);
        int[] Tables(int from, int count) => [.. Enumerable.Range(from, count).Select(number => number < tables ? number : -1)];
        int Next(int sector) => sector > last ? -1 : sector >= first && sector < last ? sector + 1 : EndOfChain;
        byte[] List(int number) => Ints(
        [
            .. Tables(TablesInHeader + (number * (NumbersInSector - 1)), NumbersInSector - 1),
            number + 1 < lists ? tables + number + 1 : EndOfChain,
        ]);

        return Join(
        [
            [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1], new byte[16], Shorts(0x3e, 3, 0xfffe, 9, 6, 0, 0, 0),
            Ints([0, tables, first - 1, 0, 4096, EndOfChain, 0, lists > 0 ? tables : EndOfChain, lists, .. Tables(0, TablesInHeader)]),
            Ints([.. Enumerable.Range(0, tables * NumbersInSector).Select(Next)]),
            .. Enumerable.Range(0, lists).Select(List),
            Entry("Root Entry", 5, EndOfChain, 0), Entry(name, 2, first, size), new byte[256],
            book, new byte[(bookSectors * SectorLength) - book.Length],
        ]);
    }

    private static byte[] Entry(string name, int kind, int firstSector, int size) => Join(
        Encoding.Unicode.GetBytes(name.PadRight(32, '\0')), Shorts((name.Length + 1) * 2, kind), new byte[48], Ints(firstSector, size, 0));
}
