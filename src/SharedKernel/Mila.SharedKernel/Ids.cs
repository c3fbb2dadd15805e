using System.Buffers.Binary;
using System.Security.Cryptography;

namespace Mila.SharedKernel;

public static class Ids
{
    private const int RandomBytes = 8;

    private static readonly Lock Turn = new();

    // Asking the system for each id's random half took 6% of a large import.
    private static readonly byte[] Randomness = new byte[512 * RandomBytes];

    private static int _unused;
    private static long _last;

    /// <summary>
    /// A UUID v7 that is greater than the one before it, by a counter within the millisecond (RFC 9562, method 1).
    /// Rows made in bulk then keep their order, and their indexes grow at the end.
    /// </summary>
    public static Guid Next()
    {
        Span<byte> bytes = stackalloc byte[16];
        lock (Turn)
        {
            _last = Math.Max(TimeProvider.System.GetUtcNow().ToUnixTimeMilliseconds() << 12, _last + 1);
            BinaryPrimitives.WriteInt64BigEndian(bytes, (_last >> 12 << 16) | 0x7000 | (_last & 0xFFF));
            if (_unused == 0)
            {
                RandomNumberGenerator.Fill(Randomness);
                _unused = Randomness.Length;
            }

            _unused -= RandomBytes;
            Randomness.AsSpan(_unused, RandomBytes).CopyTo(bytes[RandomBytes..]);
        }

        bytes[8] = (byte)((bytes[8] & 0x3F) | 0x80);
        return new(bytes, bigEndian: true);
    }
}
