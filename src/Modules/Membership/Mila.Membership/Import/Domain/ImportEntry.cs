using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>What an undo needs to know of one member whom an import created or changed.</summary>
/// <param name="Before">Null for a member whom the import created.</param>
/// <param name="Fingerprint">Of the member as the import left them.</param>
internal sealed record ImportEntry(Guid ImportId, Guid MemberId, MemberState? Before, byte[] Fingerprint);

/// <param name="Extras">What other modules hold for the member.</param>
internal sealed record MemberState(MemberData Data, IReadOnlyDictionary<string, string> Extras)
{
    // All that imports stored of other modules before they could bring balances, amounts and households.
    private static readonly string[] FirstExtras =
    [
        "fee_type_id", "fee_start_date", "fee_start_is_manual", "fees_unbilled_since", "fee_activity",
        "iban", "bic", "account_holder", "mandate_reference", "mandate_signed_on",
    ];

    /// <summary>0 in a state that holds only <see cref="FirstExtras"/> and no household.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Revision { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Guid? HouseholdId { get; init; }

    /// <summary>Null while no place has a date, so that the fingerprints from before places had dates still fit.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<PlaceDates>? DatedPlaces { get; init; }

    public static MemberState Of(Member member, DateOnly today, IReadOnlyDictionary<string, string> extras, Guid? householdId)
    {
        var state = new MemberState(member.DataOn(today), extras) { Revision = 1, HouseholdId = householdId };
        if (member.Groups.All(link => link.Since is null && link.Until is null))
        {
            return state;
        }

        var links = member.Groups.OrderBy(link => link.GroupId).ThenBy(link => link.Since);
        return state with { DatedPlaces = [.. links.Select(link => new PlaceDates(link.GroupId, link.Since, link.Until))] };
    }

    public IEnumerable<PlaceDates> Places() => DatedPlaces ?? Data.GroupIds.Select(groupId => new PlaceDates(groupId, null, null));

    /// <summary>Whether it is still what an import left, of whichever revision.</summary>
    public bool Fits(byte[] fingerprint) =>
        Fingerprint().SequenceEqual(fingerprint) || AsRevisionZero().Fingerprint().SequenceEqual(fingerprint);

    /// <summary>What an earlier revision did not store stays as it is now.</summary>
    public MemberState CompletedFrom(MemberState now) => Revision > 0
        ? this
        : this with
        {
            HouseholdId = now.HouseholdId,
            Extras = Extras.Concat(now.Extras.Where(extra => !FirstExtras.Contains(extra.Key))).ToDictionary(),
        };

    /// <summary>Unlike a version, it is the same again once a later import has been undone.</summary>
    public byte[] Fingerprint()
    {
        var data = Data with
        {
            CustomValues = Data.CustomValues.OrderBy(value => value.Key).ToDictionary(),
            // Dated places say it all, and say the same on every day.
            GroupIds = DatedPlaces is null ? [.. Data.GroupIds.Order()] : [],

            // Release 0.1.0 told this from the number, and the fingerprints that it stored must still fit.
            IsErased = Data.MemberNumber?.StartsWith("erased-", StringComparison.Ordinal) ?? false,
        };
        var extras = Extras.OrderBy(value => value.Key, StringComparer.Ordinal).ToDictionary();
        return SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(this with { Data = data, Extras = extras }));
    }

    private MemberState AsRevisionZero() =>
        this with { Revision = 0, HouseholdId = null, Extras = Extras.Where(extra => FirstExtras.Contains(extra.Key)).ToDictionary() };
}
