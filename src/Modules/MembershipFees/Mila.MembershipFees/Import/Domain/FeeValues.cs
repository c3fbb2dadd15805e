using System.Globalization;
using System.Text.Json;
using Mila.MembershipFees.Fees.Domain;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>A further fee as an import compares and restores it.</summary>
/// <param name="Own">As <see cref="OwnAmount.Text"/>.</param>
internal sealed record FurtherFeeValue(Guid TypeId, string? Own, DateOnly? Since, DateOnly? Until);

/// <summary>The text in which values travel through an import. Stored imports hold it, so no form here may change.</summary>
internal static class FeeValues
{
    public static string? Write(IReadOnlyCollection<FurtherFeeValue> fees) => fees.Count == 0 ? null : JsonSerializer.Serialize(fees);

    public static List<FurtherFeeValue> FurtherIn(string? text) =>
        text is null ? [] : JsonSerializer.Deserialize<List<FurtherFeeValue>>(text)!;

    /// <summary>As <c>2026-12-31 2024</c>: the last day, then the unpaid years.</summary>
    public static string? Write(PaidBeforeMove? paid) =>
        paid is null ? null : $"{paid.Until:O} {string.Join(' ', paid.UnpaidYears)}".Trim();

    public static PaidBeforeMove? PaidIn(string? text) => text?.Split(' ') is [var until, .. var years]
        ? new(Dates.Parse(until, null).Value, [.. years.Select(year => int.Parse(year, CultureInfo.InvariantCulture))])
        : null;

    public static OwnAmount? OwnIn(string? text) => text is null or FeeKeys.None ? null : OwnAmount.Parse(text).Value;

    public static decimal BalanceIn(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    public static DateOnly? DateIn(string? text) => text is { Length: > 0 } ? Dates.Parse(text, null).Value : null;
}
