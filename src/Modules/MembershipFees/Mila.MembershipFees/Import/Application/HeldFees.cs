using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.MembershipFees.Infrastructure;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import.Application;

/// <summary>What Mila holds of members' fees. Stored imports have a hash of these values, so none may change its key or form.</summary>
internal sealed class HeldFees(MembershipFeesDbContext database)
{
    public const string StartIsManual = "fee_start_is_manual";

    /// <summary>Present for a member who is not being billed: the end of their last cycle, or empty.</summary>
    public const string UnbilledSince = "fees_unbilled_since";

    /// <summary>How far each further fee is paid before the move, by its position.</summary>
    public const string FurtherPaidUntil = "further_fees_paid_until";

    /// <summary>Changes with every payment and every change by hand, and not with the daily billing.</summary>
    private const string Activity = "fee_activity";

    public static PaidBeforeMove? PaidOf(Fee fee, Values held) => FeeValues.PaidIn(fee.IsMain
        ? held.GetValueOrDefault(FeeKeys.PaidUntil)
        : JsonSerializer.Deserialize<Dictionary<int, string>>(held.GetValueOrDefault(FurtherPaidUntil, "{}"))!
            .GetValueOrDefault(fee.Position));

    public async Task<IReadOnlyDictionary<Guid, Values>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var found = await database.MembersWithFee
            .Where(row => memberIds.Contains(row.Member.MemberId) && memberIds.Contains(row.Fee.MemberId))
            .Select(row => new
            {
                row.Fee.MemberId,
                row.Fee.Position,
                row.Fee.FeeTypeId,
                row.Fee.FeeStart,
                row.Fee.FeeStartIsManual,
                row.Fee.BilledUntil,
                row.Fee.OwnAmount,
                row.Fee.PaidBeforeMove,
                row.Fee.Since,
                row.Fee.Until,
                FollowsGroup = row.Fee.PlaceId != null,
                row.Member.Rhythm,
                row.Member.OpeningBalance,
                IsBilled = row.Fee.FeeTypeId != null && row.Member.JoinDate != null,
                Touched = database.Items.Count(item => item.MemberId == row.Fee.MemberId && item.IsTouched),
                Payments = database.Payments.Count(payment => payment.MemberId == row.Fee.MemberId),
                Deleted = row.Fee.DeletedStarts.Length,
                Planned = Math.Max(row.Fee.ScheduleDates.Length, 1),
            })
            .ToListAsync(cancellation);
        var further = found.Where(fee => fee is { Position: not Fee.MainPosition, FeeTypeId: not null })
            .OrderBy(fee => fee.Position)
            .ToLookup(fee => fee.MemberId);
        return found.Where(fee => fee.Position == Fee.MainPosition).ToDictionary(fee => fee.MemberId, Values (fee) =>
        {
            // A fee that a group brings is the group's affair, but for an amount of its own.
            var listed = further[fee.MemberId].Where(each => !each.FollowsGroup || each.OwnAmount is not null)
                .Select(each => each.FollowsGroup
                    ? new FurtherFeeValue(each.FeeTypeId!.Value, each.OwnAmount!.Text, null, null)
                    : new FurtherFeeValue(each.FeeTypeId!.Value, each.OwnAmount?.Text, each.Since, each.Until));
            var paid = further[fee.MemberId].Where(each => each.PaidBeforeMove is not null)
                .ToDictionary(each => each.Position, each => FeeValues.Write(each.PaidBeforeMove));
            return new (string Key, string? Value)[]
            {
                (FeeKeys.Type, fee.FeeTypeId?.ToString() ?? FeeKeys.None),
                (FeeKeys.Start, fee.FeeStart is null ? null : $"{fee.FeeStart:O}"),
                (StartIsManual, fee.FeeStartIsManual ? "true" : null),
                (UnbilledSince, fee.IsBilled ? null : $"{fee.BilledUntil:O}"),
                (Activity, $"{fee.Touched}/{fee.Payments}/{fee.Deleted}/{fee.Planned}"),
                (FeeKeys.Own, fee.OwnAmount?.Text),
                (FeeKeys.Rhythm, fee.Rhythm?.WireName()),
                (FeeKeys.Further, FeeValues.Write([.. listed])),
                (FeeKeys.PaidUntil, FeeValues.Write(fee.PaidBeforeMove)),
                (FurtherPaidUntil, paid.Count == 0 ? null : JsonSerializer.Serialize(paid)),
                (FeeKeys.Balance, fee.OpeningBalance is { } balance ? Money.ToWire(balance.Amount) : null),
            }.Where(entry => entry.Value is not null).ToDictionary(entry => entry.Key, entry => entry.Value!);
        });
    }
}
