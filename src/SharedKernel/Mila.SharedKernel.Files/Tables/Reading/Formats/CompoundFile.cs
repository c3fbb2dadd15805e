using System.Runtime.InteropServices;
using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>Takes a part out of the container of xls files ([MS-CFB]).</summary>
internal static class CompoundFile
{
    private const int HeaderLength = 512;
    private const int EntryLength = 128;
    private const int SmallSectorLength = 64;
    private const int SmallPartLength = 4096;

    /// <returns>Nothing if there is no such part.</returns>
    /// <exception cref="InvalidDataException">A chain of sectors breaks off or runs in a circle.</exception>
    public static ArraySegment<byte> ReadPart(byte[] file, string name)
    {
        if (file.Length < HeaderLength)
        {
            return default;
        }

        var length = file[30] == 12 ? 4096 : 512;
        var sectors = new Sectors(file.AsMemory(Math.Min(length, file.Length)), length);
        var next = Numbers([.. TableSectors(file, sectors).SelectMany(number => sectors.At(number).ToArray())]);
        var entries = sectors.Chain(ReadInt32LittleEndian(file.AsSpan(48)), next).Chunk(EntryLength)
            .Where(entry => entry.Length == EntryLength)
            .ToList();
        var wanted = $"{name}\0";
        if (entries.Find(entry => Encoding.Unicode.GetString(entry).StartsWith(wanted, StringComparison.OrdinalIgnoreCase)) is not { } part)
        {
            return default;
        }

        // Small parts lie in the first entry's chain, in small sectors with a table of their own.
        var size = ReadUInt32LittleEndian(part.AsSpan(120));
        var content = size >= SmallPartLength
            ? sectors.Chain(FirstSector(part), next)
            : new Sectors(sectors.Chain(FirstSector(entries[0]), next), SmallSectorLength)
                .Chain(FirstSector(part), Numbers(sectors.Chain(ReadInt32LittleEndian(file.AsSpan(60)), next)));
        return size <= content.Length ? new(content, 0, (int)size) : throw new InvalidDataException($"{name} breaks off.");
    }

    private static int FirstSector(byte[] entry) => ReadInt32LittleEndian(entry.AsSpan(116));

    private static int[] Numbers(ReadOnlySpan<byte> bytes) => MemoryMarshal.Cast<byte, int>(bytes).ToArray();

    // The header lists the first of them. Each further list ends in the sector of the one after it.
    private static IEnumerable<int> TableSectors(byte[] file, Sectors sectors)
    {
        List<int> numbers = [.. Numbers(file.AsSpan(76..HeaderLength))];
        var list = ReadInt32LittleEndian(file.AsSpan(68));
        var needed = (sectors.Count * sizeof(int) / sectors.Length) + 1;
        while (numbers.Count < needed && Numbers(sectors.At(list).Span) is [_, .., var following] listed)
        {
            numbers.AddRange(listed[..^1]);
            list = following;
        }

        return numbers.Take(needed);
    }

    private sealed class Sectors(ReadOnlyMemory<byte> bytes, int length)
    {
        public int Length => length;

        public int Count { get; } = (bytes.Length + length - 1) / length;

        public ReadOnlyMemory<byte> At(int number) =>
            number >= 0 && number < Count ? bytes[(number * length)..Math.Min((number + 1) * length, bytes.Length)] : default;

        public byte[] Chain(int number, int[] next)
        {
            List<ReadOnlyMemory<byte>> chain = [];
            for (; number >= 0; number = next[number])
            {
                if (number >= Math.Min(Count, next.Length) || chain.Count == Count)
                {
                    throw new InvalidDataException("A chain of sectors leaves the file or runs in a circle.");
                }

                chain.Add(At(number));
            }

            var content = new byte[chain.Sum(sector => sector.Length)];
            var filled = 0;
            foreach (var sector in chain)
            {
                sector.CopyTo(content.AsMemory(filled));
                filled += sector.Length;
            }

            return content;
        }
    }
}
