using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import;

/// <summary>The fees of existing members, as an import and its undo read and change them.</summary>
internal sealed class ImportedFees(BillingStore store, MembershipFeesDbContext database, Consequences consequences)
{
    private const string StartIsManual = "fee_start_is_manual";

    /// <summary>Present for a member who is not being billed: the end of their last cycle, or empty.</summary>
    private const string UnbilledSince = "fees_unbilled_since";

    /// <summary>Changes with every payment and every change by hand, and not with the daily billing.</summary>
    private const string Activity = "fee_activity";

    private static readonly Error TypeDeleted = Error.Conflict(
        "fee_type_deleted", Phrase.Of("Their earlier fee type has been deleted, so the import cannot be undone."));

    // Stored imports hold a hash of these values, so none may change its key or its form.
    public async Task<IReadOnlyDictionary<Guid, Values>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var found = await database.MembersWithFee
            .Where(row => memberIds.Contains(row.Member.MemberId) && memberIds.Contains(row.Fee.MemberId))
            .Where(row => row.Fee.Position == Fee.MainPosition)
            .Select(row => new
            {
                row.Fee.MemberId,
                row.Fee.FeeTypeId,
                row.Fee.FeeStart,
                row.Fee.FeeStartIsManual,
                row.Fee.BilledUntil,
                IsBilled = row.Fee.FeeTypeId != null && row.Member.JoinDate != null,
                Touched = database.Items.Count(item => item.MemberId == row.Fee.MemberId && item.IsTouched),
                Payments = database.Payments.Count(payment => payment.MemberId == row.Fee.MemberId),
                Deleted = row.Fee.DeletedStarts.Length,
                Planned = Math.Max(row.Fee.ScheduleDates.Length, 1),
            })
            .ToListAsync(cancellation);

        return found.ToDictionary(fee => fee.MemberId, Values (fee) => new (string Key, string? Value)[]
        {
            (FeeExtras.FeeTypeId, fee.FeeTypeId?.ToString() ?? FeeExtras.NoFeeType),
            (FeeExtras.FeeStartDate, fee.FeeStart is null ? null : $"{fee.FeeStart:O}"),
            (StartIsManual, fee.FeeStartIsManual ? "true" : null),
            (UnbilledSince, fee.IsBilled ? null : $"{fee.BilledUntil:O}"),
            (Activity, $"{fee.Touched}/{fee.Payments}/{fee.Deleted}/{fee.Planned}"),
        }.Where(entry => entry.Value is not null).ToDictionary(entry => entry.Key, entry => entry.Value!));
    }

    /// <summary>Tries each change of type on the fee itself, and forgets it again.</summary>
    public async Task CheckTypeChangesAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation)
    {
        var changing = rows
            .Where(row => row.MemberId is not null)
            .Where(row => row.Values.TryGetValue(FeeExtras.FeeTypeId, out var id) && id != row.Current[FeeExtras.FeeTypeId])
            .ToDictionary(row => row.MemberId!.Value);
        if (changing.Count == 0)
        {
            return;
        }

        foreach (var billing in await store.LoadMembersAsync([.. changing.Keys], cancellation))
        {
            var row = changing[billing.Member.MemberId];
            var before = billing.Main.Fee.FeeTypeId;
            var changed = ChangeType(billing, row.Values[FeeExtras.FeeTypeId]);
            if (changed.Failed)
            {
                row.Errors.Add(changed.Errors[0]);
            }
            else if (billing.Main.Fee.FeeTypeId == before)
            {
                // The list still names the type that the member has outgrown.
                row.Values[FeeExtras.FeeTypeId] = row.Current[FeeExtras.FeeTypeId];
            }
        }

        database.ChangeTracker.Clear();
    }

    public async Task WriteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var current = await ReadAsync([.. values.Keys], cancellation);
        var changing = current.Keys.Where(id => Differs(current[id], values[id], values[id].ContainsKey));
        (await store.TryChangeEachAsync(changing, billing => Write(billing, values[billing.Member.MemberId]), cancellation))
            .ThrowIfFailed();
    }

    public async Task RestoreAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var current = await ReadAsync([.. values.Keys], cancellation);
        var changed = current.Keys.Where(id => Differs(current[id], values[id], _ => true));
        (await store.TryChangeEachAsync(changed, billing => Restore(billing, values[billing.Member.MemberId]), cancellation))
            .ThrowIfFailed();
    }

    private static Result<Unit> Write(MemberBilling billing, Values row)
    {
        if (DateOf(row, FeeExtras.FeeStartDate) is { } start && start != billing.Main.Fee.FeeStart)
        {
            billing.SetFeeStart(start);
        }

        return row.TryGetValue(FeeExtras.FeeTypeId, out var id) ? ChangeType(billing, id) : Result.Done;
    }

    private Result<Unit> Restore(MemberBilling billing, Values before)
    {
        var changed = ChangeType(billing, before[FeeExtras.FeeTypeId]);
        if (changed.Failed)
        {
            return changed;
        }

        var isBack = (billing.Main.Fee.FeeTypeId?.ToString() ?? FeeExtras.NoFeeType) == before[FeeExtras.FeeTypeId];
        if (!isBack)
        {
            consequences.Add(FeeEffects.PastTheAge, 1);
        }

        if (before.ContainsKey(UnbilledSince))
        {
            billing.Main.TakeBackBillingAfter(DateOf(before, UnbilledSince));
        }

        billing.RestoreFeeStart(DateOf(before, FeeExtras.FeeStartDate), before.ContainsKey(StartIsManual));
        return Result.Done;
    }

    private static Result<Unit> ChangeType(MemberBilling billing, string id)
    {
        var change = billing.TypeOf(billing.Main);
        if (id == FeeExtras.NoFeeType)
        {
            return change.AtOnce(null);
        }

        if (!billing.Terms.Types.TryGetValue(Guid.Parse(id), out var type))
        {
            return TypeDeleted;
        }

        // A list that still names a reduction must not grant it anew.
        return change.HasUsedUp(type) ? Result.Done : change.AtOnce(type);
    }

    private static bool Differs(Values now, Values wanted, Func<string, bool> matters) =>
        new[] { FeeExtras.FeeTypeId, FeeExtras.FeeStartDate, StartIsManual, UnbilledSince }
            .Any(key => matters(key) && now.GetValueOrDefault(key) != wanted.GetValueOrDefault(key));

    private static DateOnly? DateOf(Values values, string key) =>
        values.GetValueOrDefault(key) is { Length: > 0 } date ? Dates.Parse(date, key).Value : null;
}
