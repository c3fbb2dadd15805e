using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Merging.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Merging.Application;

/// <summary>Moves the fees, items and payments of the one who goes to the one who stays, and has the doubles removed.</summary>
internal sealed class FollowMergedMembers(MembershipFeesDbContext database, BillingStore store, Consequences consequences)
    : IEventHandler<MembersMerged>
{
    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var merge in notification.Events)
        {
            await FollowAsync(merge, cancellationToken);
        }
    }

    private static MergingMember LeaderOf(MembersMerged merge, List<Fee> fees)
    {
        var ofKept = fees.Single(fee => fee.IsMain && fee.MemberId == merge.Kept.Id);
        var ofGone = fees.Single(fee => fee.IsMain && fee.MemberId == merge.Gone.Id);
        if (ofKept.FeeTypeId is null)
        {
            return ofGone.FeeTypeId is not null || ofKept.Interval is null ? merge.Gone : merge.Kept;
        }

        return merge.TakenFromGone.Contains(MainFeeQuestion.Key) ? merge.Gone : merge.Kept;
    }

    // An opening balance is due on the day of its import.
    private static bool AreAlike(Charge one, Charge other) =>
        one.Cause == other.Cause && (one.Cause == ChargeCause.OpeningBalance ? one.Amount == other.Amount : one.Details == other.Details);

    private async Task FollowAsync(MembersMerged merge, CancellationToken cancellation)
    {
        Guid[] both = [merge.Kept.Id, merge.Gone.Id];
        var items = await database.Items.AsNoTracking().Where(item => both.Contains(item.MemberId)).ToListAsync(cancellation);
        if (items.Find(item => item.IsReserved) is { } reserved)
        {
            throw new RuleViolationException(LedgerErrors.Reserved(reserved));
        }

        await TallyAsync(merge.Gone.Id, items, cancellation);
        var fees = await database.Fees.AsNoTracking().Where(fee => both.Contains(fee.MemberId)).ToListAsync(cancellation);
        var leader = LeaderOf(merge, fees);
        await MoveAccountAsync(merge, leader, cancellation);
        await MoveRowsAsync(merge, leader, positions: fees.Max(fee => fee.Position) + 1, cancellation);

        var billing = (await store.LoadMembersAsync([merge.Kept.Id], cancellation)).Single();
        var owners = fees.ToDictionary(fee => fee.Id, fee => fee.MemberId == merge.Kept.Id ? merge.Kept : merge.Gone);
        var merger = new FeeMerger(billing, merge, owners, fees.Single(fee => fee.IsMain && fee.MemberId != leader.Id).Id);
        merger.Run();
        database.Fees.RemoveRange(merger.AbsorbedFees);
        await store.SaveAsync([billing.Payer], cancellation);
    }

    private async Task TallyAsync(Guid goneId, List<Item> items, CancellationToken cancellation)
    {
        var received = await database.Payments.Where(line => line.MemberId == goneId && line.Method != PaymentMethod.Credit)
            .GroupBy(line => line.ReceiptId, (_, lines) => lines.Sum(line => line.Amount))
            .ToListAsync(cancellation);
        var payments = received.FindAll(sum => sum > 0);
        var moved = items.FindAll(item => item.MemberId == goneId);
        consequences.Add(MergeEffects.ItemsMoved, moved.Count, moved.Sum(item => item.Amount));
        consequences.Add(MergeEffects.PaymentsMoved, payments.Count, payments.Sum());

        var typed = items.OfType<Charge>().Where(charge => charge.Cause is ChargeCause.Typed or ChargeCause.OpeningBalance)
            .ToLookup(charge => charge.MemberId == goneId);
        var alike = typed[true].Where(charge => typed[false].Any(other => AreAlike(other, charge))).ToList();
        consequences.Add(MergeEffects.ChargesAlike, alike.Count, alike.Sum(charge => charge.Amount));
    }

    // The households' own events follow, but a ledger cannot be loaded while its payer is missing.
    private async Task MoveAccountAsync(MembersMerged merge, MergingMember leader, CancellationToken cancellation)
    {
        var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
        var people = await database.Members.Where(person => person.MemberId == keptId || person.MemberId == goneId)
            .ToDictionaryAsync(person => person.MemberId, cancellation);
        if (people[goneId].OpeningBalance is { Amount: < 0 } credit && credit.Amount == people[keptId].OpeningBalance?.Amount)
        {
            consequences.Add(MergeEffects.CreditsAlike, 1, -credit.Amount);
        }

        people[keptId].PayInRhythm(people[leader.Id].Rhythm);
        people[keptId].Absorb(people[goneId]);
        database.Remove(people[goneId]);
        await database.SaveChangesAsync(cancellation);
        database.ChangeTracker.Clear();
        await database.Members.Where(person => person.HouseholdPayerId == goneId)
            .ExecuteUpdateAsync(set => set.SetProperty(person => person.HouseholdPayerId, keptId), cancellation);
    }

    /// <param name="positions">More than either has, so that the other's fees come after the leader's.</param>
    private async Task MoveRowsAsync(MembersMerged merge, MergingMember leader, int positions, CancellationToken cancellation)
    {
        var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
        var otherId = leader.Id == keptId ? goneId : keptId;
        await database.Database.ExecuteSqlAsync(
            $"""
            UPDATE fees.fees SET position = position + {positions} WHERE member_id = {otherId};
            UPDATE fees.fees SET member_id = {keptId} WHERE member_id = {goneId};
            UPDATE fees.items SET member_id = {keptId} WHERE member_id = {goneId};
            UPDATE fees.payments SET member_id = {keptId} WHERE member_id = {goneId}
            """,
            cancellation);
    }
}
