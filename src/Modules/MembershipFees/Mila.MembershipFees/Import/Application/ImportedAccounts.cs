using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import.Application;

/// <summary>Books what a list says of members' accounts, and takes it back.</summary>
internal sealed class ImportedAccounts(BillingStore store, LedgerStore ledgers, MembershipFeesDbContext database, Consequences consequences)
{
    private static readonly Effect StillOpen = new("import.still_open", (count, sum) => Phrase.Count(
        count,
        "{0} fee of {1:C} is paid by the list, and stays open: it is part paid, invoiced or in a debit run.",
        "{0} fees, together {1:C}, are paid by the list, and stay open: they are part paid, invoiced or in a debit run.",
        sum));

    private static readonly Effect Outgrown = new("import.outgrown", (count, _) => Phrase.Count(
        count,
        "{0} member has outgrown the fee type that the list names, and pays the one that follows it.",
        "{0} members have outgrown the fee type that the list names, and pay the one that follows it."));

    private readonly HashSet<Guid> _keepingStart = [];
    private FamilyAccounts _families = null!;

    /// <summary>The day before the club's billing start back to which the list's arrears are billed; null if none are.</summary>
    public DateOnly? ArrearsFrom { get; set; }

    /// <summary>Some row has a household or a type with a successor, so what is billed may differ from what a row says.</summary>
    public bool HasFamiliesOrAges { get; set; }

    public void Begin(ImportSession session) => _families = new(session, store, database, consequences);

    public void KeepStartOf(Guid memberId) => _keepingStart.Add(memberId);

    public Task FinishAsync(CancellationToken cancellation) => _families.FinishAsync(cancellation);

    /// <summary>Each step needs the prices that the one before has led to, in the member's whole household.</summary>
    public async Task WriteAsync(IReadOnlyDictionary<Guid, Values> rows, CancellationToken cancellation)
    {
        var mains = HasFamiliesOrAges ? await MainFeesOfAsync([.. rows.Keys], cancellation) : [];
        consequences.Add(Outgrown, mains.Count(fee => rows[fee.MemberId].TryGetValue(FeeKeys.Type, out var id) && id != $"{fee.TypeId}"));
        rows = await _families.NoteAsync(rows, mains, cancellation);

        var billsMore = rows.Where(row => row.Value.ContainsKey(FeeKeys.Further) || ArrearsOf(row.Key, row.Value) is not null);
        await store.ChangeEachAsync(billsMore.Select(row => row.Key), member => Bill(member, rows[member.Member.MemberId]), cancellation);
        var withAccount = rows.Where(row => row.Value.ContainsKey(FeeKeys.PaidUntil) || row.Value.ContainsKey(FeeKeys.Balance));
        await store.ChangeEachAsync(withAccount.Select(row => row.Key), member => Book(member, rows[member.Member.MemberId]), cancellation);
        await _families.SharePaidAsync(cancellation);
    }

    /// <summary>Wherever in a household it has gone since.</summary>
    public async Task TakeBackCreditAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var balances = await database.Members.Where(member => memberIds.Contains(member.MemberId) && member.OpeningBalance != null)
            .Select(member => member.OpeningBalance!)
            .ToListAsync(cancellation);
        HashSet<Guid> receipts = [.. balances.Where(balance => balance.Amount < 0).Select(balance => balance.Id)];
        var people = receipts.Count == 0 ? [] : await ledgers.FindPeopleOfReceiptsAsync([.. receipts], cancellation);
        var takenBack = await ledgers.ChangeEachAsync(
            people,
            ledger =>
            {
                var own = ledger.Payments.Select(line => line.ReceiptId).Where(receipts.Contains).Distinct().ToList();
                var refusal = own.Select(id => ledger.TakeBack(id, reason: null)).FirstOrDefault(result => result.Failed);
                ledger.Settle();
                return refusal ?? Result.Done;
            },
            cancellation);
        takenBack.ThrowIfFailed();
    }

    public static Result<Unit> Restore(MemberBilling member, Values before)
    {
        var account = new MovingIn(member);
        foreach (var fee in member.Fees)
        {
            account.SetPaid(fee.Fee, HeldFees.PaidOf(fee.Fee, before));
        }

        return before.ContainsKey(FeeKeys.Balance) ? Result.Done : account.ForgetBalance();
    }

    private Task<List<MainFeeOfRow>> MainFeesOfAsync(Guid[] ids, CancellationToken cancellation) => database.MembersWithFee
        .Where(row => ids.Contains(row.Member.MemberId) && row.Fee.Position == Fee.MainPosition && row.Fee.FeeTypeId != null)
        .Select(row => new MainFeeOfRow(row.Member.MemberId, row.Fee.FeeTypeId!.Value, row.Member.HouseholdPayerId))
        .ToListAsync(cancellation);

    private DateOnly? ArrearsOf(Guid memberId, Values row) =>
        ArrearsFrom is { } from && !_keepingStart.Contains(memberId)
        && FeeValues.PaidIn(row.GetValueOrDefault(FeeKeys.PaidUntil)) is { } paid
            ? Dates.Later(from, paid.OwedFrom)
            : null;

    private void Bill(MemberBilling member, Values row)
    {
        new ImportedFees(member, consequences).WriteFurther(row);
        if (ArrearsOf(member.Member.MemberId, row) is { } from)
        {
            new MovingIn(member).BillArrears(from);
        }
    }

    private void Book(MemberBilling member, Values row)
    {
        var account = new MovingIn(member);
        if (FeeValues.PaidIn(row.GetValueOrDefault(FeeKeys.PaidUntil)) is { } paid && IsNews(member, row))
        {
            var open = member.Fees.SelectMany(fee => account.SetPaid(fee.Fee, paid)).ToList();
            consequences.Add(StillOpen, open.Count, open.Sum(item => item.Outstanding));
        }

        if (row.TryGetValue(FeeKeys.Balance, out var balance))
        {
            account.OpenWith(FeeValues.BalanceIn(balance), FeeValues.DateIn(row.GetValueOrDefault(FeeKeys.BalanceOn)));
        }
    }

    // The date of an earlier list does not speak of a further fee that has begun since.
    private static bool IsNews(MemberBilling member, Values row) =>
        FeeValues.Write(member.Main.Fee.PaidBeforeMove) != row[FeeKeys.PaidUntil];
}
