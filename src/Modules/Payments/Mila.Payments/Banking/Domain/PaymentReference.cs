using System.Buffers.Binary;
using System.Text.RegularExpressions;

namespace Mila.Payments.Banking.Domain;

/// <summary>
/// A member's or a contact's own reference for transfers, such as <c>MB-7K3F-9QXA</c>. It is cut from the random end of their id, so it
/// never changes.
/// </summary>
internal static partial class PaymentReference
{
    // Without 0, 1, I and O, which people confuse.
    private const string Signs = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";

    public static string Of(Guid personId) => $"MB-{CodeOf(personId)[..4]}-{CodeOf(personId)[4..]}";

    public static string CodeOf(Guid id)
    {
        var bits = BinaryPrimitives.ReadUInt64BigEndian(id.ToByteArray(bigEndian: true).AsSpan(8));
        return string.Concat(Enumerable.Range(0, 8).Select(place => Signs[(int)((bits >> (5 * place)) & 31)]));
    }

    /// <summary>Banks break lines and drop hyphens anywhere, so only letters and digits count.</summary>
    public static IEnumerable<string> CodesIn(string? text) =>
        Code().Matches(BankNumbers.Compact(text)).Select(match => match.Groups[1].Value);

    [GeneratedRegex("(?=MB([2-9A-Z]{8}))")]
    private static partial Regex Code();
}
