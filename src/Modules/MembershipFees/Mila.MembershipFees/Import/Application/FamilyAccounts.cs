using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import.Application;

internal sealed record MainFeeOfRow(Guid MemberId, Guid TypeId, Guid? PayerId);

/// <summary>
/// A fee that a household pays once is billed to one of its members, and a list may say in the row of any of them that it is paid or open.
/// </summary>
internal sealed class FamilyAccounts(ImportSession session, BillingStore store, MembershipFeesDbContext database, Consequences consequences)
{
    private static readonly Effect StillOpen = new("import.family_open", (count, sum) => Phrase.Count(
        count,
        "{0} family fee of {1:C} stays open, though the list says that another member of the family has paid. Check it under Fees.",
        "{0} family fees, together {1:C}, stay open, though the list says that another member of the family has paid. "
            + "Check them under Fees.",
        sum));

    // A household's rows may come in different chunks.
    private readonly Dictionary<(Guid PayerId, Guid TypeId), Family> _families = [];
    private readonly HashSet<Family> _changed = [];

    /// <returns>The rows, with a balance that a family repeats left in one of them.</returns>
    public async Task<IReadOnlyDictionary<Guid, Values>> NoteAsync(
        IReadOnlyDictionary<Guid, Values> rows, List<MainFeeOfRow> fees, CancellationToken cancellation)
    {
        if (session.HasColumn(FeeKeys.BalanceOn) || !fees.Exists(fee => fee.PayerId is not null))
        {
            return rows;
        }

        var types = await database.FeeTypes.AsNoTracking().ToDictionaryAsync(type => type.Id, cancellation);
        var noted = rows.ToDictionary();
        var shared = fees.Where(fee => fee.PayerId is not null && types[fee.TypeId].Options.FurtherAmounts is [0]);
        foreach (var fee in shared.OrderBy(fee => fee.MemberId != fee.PayerId).ThenBy(fee => fee.MemberId))
        {
            var key = (fee.PayerId!.Value, fee.TypeId);
            _families.TryAdd(key, new());
            _changed.Add(_families[key]);
            noted[fee.MemberId] = Note(_families[key], fee.MemberId, rows[fee.MemberId]);
        }

        return noted;
    }

    /// <summary>Once the rows' own dates and balances are booked.</summary>
    public async Task SharePaidAsync(CancellationToken cancellation)
    {
        var paid = _changed.Where(family => family.Paid is not null)
            .SelectMany(family => family.WithoutBalance, (family, id) => (id, family.Paid!))
            .ToDictionary();
        _changed.Clear();
        await store.ChangeEachAsync(paid.Keys, member => Share(member, paid[member.Member.MemberId]), cancellation);
    }

    /// <summary>A member whose row changes nothing is left alone, since an undo would not know of them.</summary>
    public async Task FinishAsync(CancellationToken cancellation)
    {
        Guid[] payers = [.. _families.Where(family => family.Value.Paid is not null).Select(family => family.Key.PayerId)];
        var open = payers.Length == 0 ? [] : await (
            from row in database.MembersWithFee
            join cycle in database.Cycles.AsNoTracking() on row.Fee.Id equals cycle.FeeId
            where payers.Contains(row.Member.HouseholdPayerId!.Value) && row.Fee.Position == Fee.MainPosition
            where cycle.Status == OpenItems.Status && row.Fee.FeeTypeId != null
            select new { PayerId = row.Member.HouseholdPayerId!.Value, TypeId = row.Fee.FeeTypeId!.Value, Cycle = cycle })
            .ToListAsync(cancellation);
        var covered = open.FindAll(each => _families.GetValueOrDefault((each.PayerId, each.TypeId))?.Paid?.Covers(each.Cycle) == true);
        consequences.Add(StillOpen, covered.Count, covered.Sum(each => each.Cycle.Outstanding));
    }

    private static void Share(MemberBilling member, PaidBeforeMove paid)
    {
        if (!(member.Main.Fee.PaidBeforeMove?.Until >= paid.Until))
        {
            new MovingIn(member).SetPaid(member.Main.Fee, paid);
        }
    }

    private Values Note(Family family, Guid memberId, Values row)
    {
        if (FeeValues.PaidIn(row.GetValueOrDefault(FeeKeys.PaidUntil)) is { } paid && !(family.Paid?.Until >= paid.Until))
        {
            family.Paid = paid;
        }

        var balance = row.TryGetValue(FeeKeys.Balance, out var text) ? FeeValues.BalanceIn(text) : 0;
        if (balance != 0 && !family.Balances.Add(balance) && session.IsYes(FeeQuestions.FamilyBalanceOnce))
        {
            (balance, row) = (0, new Dictionary<string, string>(row) { [FeeKeys.Balance] = Money.ToWire(0) });
        }

        // A debt may have been booked by leaving this very fee open.
        if (balance <= 0)
        {
            family.WithoutBalance.Add(memberId);
        }

        return row;
    }

    private sealed class Family
    {
        public PaidBeforeMove? Paid { get; set; }

        public HashSet<decimal> Balances { get; } = [];

        public HashSet<Guid> WithoutBalance { get; } = [];
    }
}
