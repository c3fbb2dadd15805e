using System.Buffers.Binary;

namespace Mila.SharedKernel;

public static class Ids
{
    private static long _last;

    /// <summary>
    /// A UUID v7 that is greater than the one before it, by a counter within the millisecond (RFC 9562, method 1).
    /// Rows made in bulk then keep their order, and their indexes grow at the end.
    /// </summary>
    public static Guid Next()
    {
        Span<byte> bytes = stackalloc byte[16];
        Guid.CreateVersion7().TryWriteBytes(bytes, bigEndian: true, out _);
        var now = (long)(BinaryPrimitives.ReadUInt64BigEndian(bytes) >> 16) << 12;
        long last, next;
        do
        {
            last = Volatile.Read(ref _last);
            next = Math.Max(now, last + 1);
        }
        while (Interlocked.CompareExchange(ref _last, next, last) != last);

        BinaryPrimitives.WriteInt64BigEndian(bytes, (next >> 12 << 16) | 0x7000 | (next & 0xFFF));
        return new(bytes, bigEndian: true);
    }
}
