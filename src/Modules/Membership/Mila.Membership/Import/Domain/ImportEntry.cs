using System.Security.Cryptography;
using System.Text.Json;

namespace Mila.Membership.Import.Domain;

/// <summary>What an undo needs to know of one member whom an import created or changed.</summary>
/// <param name="Before">Null for a member whom the import created.</param>
/// <param name="Fingerprint">Of the member as the import left them.</param>
internal sealed record ImportEntry(Guid ImportId, Guid MemberId, MemberState? Before, byte[] Fingerprint);

/// <param name="Extras">What other modules hold for the member.</param>
internal sealed record MemberState(MemberData Data, IReadOnlyDictionary<string, string> Extras)
{
    /// <summary>Unlike a version, it is the same again once a later import has been undone.</summary>
    public byte[] Fingerprint()
    {
        var data = Data with
        {
            CustomValues = Data.CustomValues.OrderBy(value => value.Key).ToDictionary(),
            GroupIds = [.. Data.GroupIds.Order()],

            // Release 0.1.0 told this from the number, and the fingerprints that it stored must still fit.
            IsErased = Data.MemberNumber?.StartsWith("erased-", StringComparison.Ordinal) ?? false,
        };
        var extras = Extras.OrderBy(value => value.Key, StringComparer.Ordinal).ToDictionary();
        return SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(new MemberState(data, extras)));
    }
}
