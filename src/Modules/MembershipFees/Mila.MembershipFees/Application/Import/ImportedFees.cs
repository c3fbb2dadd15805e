using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Application.Import;

/// <summary>The fees of existing members, as an import and its undo read and change them.</summary>
internal sealed class ImportedFees(FeeAccounts accounts, MembershipFeesDbContext database)
{
    private const string StartIsManual = "fee_start_is_manual";

    /// <summary>Present for a member who is not being billed: the end of their last cycle, or empty.</summary>
    private const string UnbilledSince = "fees_unbilled_since";

    /// <summary>Changes with every payment and every change by hand, and not with the daily billing.</summary>
    private const string Activity = "fee_activity";

    public async Task<IReadOnlyDictionary<Guid, Values>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var found = await database.Accounts.Where(account => memberIds.Contains(account.MemberId)).Select(account => new
        {
            account.MemberId,
            account.FeeTypeId,
            account.FeeStart,
            account.FeeStartIsManual,
            account.BilledUntil,
            IsBilled = account.FeeTypeId != null && account.JoinDate != null,
            Touched = database.Cycles.Count(cycle => cycle.MemberId == account.MemberId && cycle.IsTouched),
            Payments = database.Payments.Count(payment => payment.MemberId == account.MemberId),
            Deleted = account.DeletedStarts.Length,
            Planned = Math.Max(account.ScheduleDates.Length, 1),
        }).ToListAsync(cancellation);
        return found.ToDictionary(fee => fee.MemberId, Values (fee) => new (string Key, string? Value)[]
        {
            (FeeExtras.FeeTypeId, fee.FeeTypeId?.ToString() ?? FeeExtras.NoFeeType),
            (FeeExtras.FeeStartDate, fee.FeeStart is null ? null : $"{fee.FeeStart:O}"),
            (StartIsManual, fee.FeeStartIsManual ? "true" : null),
            (UnbilledSince, fee.IsBilled ? null : $"{fee.BilledUntil:O}"),
            (Activity, $"{fee.Touched}/{fee.Payments}/{fee.Deleted}/{fee.Planned}"),
        }.Where(entry => entry.Value is not null).ToDictionary(entry => entry.Key, entry => entry.Value!));
    }

    /// <summary>Tries each change of type on the account itself, and forgets it again.</summary>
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

        var terms = await accounts.TermsAsync([.. changing.Keys], cancellation);
        foreach (var account in await accounts.LockWholeAsync([.. changing.Keys], cancellation))
        {
            var row = changing[account.MemberId];
            account.ChangeType(TypeOf(row.Values[FeeExtras.FeeTypeId], terms), terms).Errors.ToList().ForEach(row.Errors.Add);
        }

        database.ChangeTracker.Clear();
    }

    public async Task WriteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var changing = (await ReadAsync([.. values.Keys], cancellation))
            .Where(now => Differs(now.Value, values[now.Key], values[now.Key].ContainsKey));
        await accounts.ChangeEachAsync(
            changing.Select(now => now.Key),
            (account, terms) =>
            {
                var row = values[account.MemberId];
                if (DateOf(row, FeeExtras.FeeStartDate) is { } start && start != account.FeeStart)
                {
                    account.SetFeeStart(start, terms);
                }

                if (row.TryGetValue(FeeExtras.FeeTypeId, out var id))
                {
                    account.ChangeType(TypeOf(id, terms), terms).ThrowIfFailed();
                }
            },
            cancellation);
    }

    public async Task RestoreAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var changed = (await ReadAsync([.. values.Keys], cancellation)).Where(now => Differs(now.Value, values[now.Key], _ => true));
        await accounts.ChangeEachAsync(
            changed.Select(now => now.Key),
            (account, terms) =>
            {
                var before = values[account.MemberId];
                account.ChangeType(TypeOf(before[FeeExtras.FeeTypeId], terms), terms).ThrowIfFailed();
                if (before.ContainsKey(UnbilledSince))
                {
                    account.TakeBackBillingAfter(DateOf(before, UnbilledSince), terms);
                }

                account.RestoreFeeStart(DateOf(before, FeeExtras.FeeStartDate), before.ContainsKey(StartIsManual), terms);
            },
            cancellation);
    }

    private static bool Differs(Values now, Values wanted, Func<string, bool> matters) =>
        new[] { FeeExtras.FeeTypeId, FeeExtras.FeeStartDate, StartIsManual, UnbilledSince }
            .Any(key => matters(key) && now.GetValueOrDefault(key) != wanted.GetValueOrDefault(key));

    private static DateOnly? DateOf(Values values, string key) =>
        values.GetValueOrDefault(key) is { Length: > 0 } date ? Dates.Parse(date, key).Value : null;

    private static FeeType? TypeOf(string id, BillingTerms terms) => id == FeeExtras.NoFeeType
        ? null
        : terms.Types.GetValueOrDefault(Guid.Parse(id)) ?? throw new RuleViolationException(Error.Conflict(
            "fee_type_deleted", Phrase.Of("Their earlier fee type has been deleted, so the import cannot be undone.")));
}
