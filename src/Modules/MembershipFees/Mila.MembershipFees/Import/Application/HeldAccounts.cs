using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.MembershipFees.Import.Application;

/// <param name="Balance">What is open, less the credit. Cycles that have not begun do not count.</param>
/// <param name="HasMoney">Money has come in for the member, or is being collected.</param>
internal readonly record struct HeldAccount(decimal Balance, bool HasMoney);

/// <summary>Members' accounts, in the figures that a member list has for them.</summary>
internal sealed class HeldAccounts(MembershipFeesDbContext database, ClubClock clock)
{
    public async Task<Dictionary<Guid, HeldAccount>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var today = clock.Today;
        var open = await database.Items.Matching(new OpenItems()).Where(item => memberIds.Contains(item.MemberId))
            .Where(item => item.Kind == ItemKind.Charge || ((Cycle)item).CycleStart <= today)
            .GroupBy(item => item.MemberId)
            .Select(own => new
            {
                own.Key,
                Sum = own.Sum(item => item.Amount - item.PaidAmount),
                IsHeld = own.Count(item => item.ReservedFor != null || item.InvoiceNumber != null) > 0,
            })
            .ToDictionaryAsync(each => each.Key, cancellation);
        var payers = database.Members.Where(member => memberIds.Contains(member.MemberId)).Select(member => member.HouseholdPayerId);
        var people = database.Members.Where(member => memberIds.Contains(member.MemberId)).Select(member => member.MemberId)
            .Concat(database.Members.Where(payer => payer.IsContact && payers.Contains(payer.MemberId)).Select(payer => payer.MemberId));
        var credits = await database.Payments.Where(line => people.Contains(line.MemberId))
            .GroupBy(line => line.MemberId)
            .Select(own => new { own.Key, Credit = own.Sum(line => line.ItemId == null ? line.Amount : 0) })
            .ToDictionaryAsync(each => each.Key, each => each.Credit, cancellation);
        var contactHasCredit = credits.Where(each => each.Value != 0).Select(each => each.Key).Except(memberIds).Any();
        var standsFor = contactHasCredit ? await ContactsOfAsync(memberIds, cancellation) : [];
        return memberIds.ToDictionary(id => id, id => new HeldAccount(
            0.00m + (open.GetValueOrDefault(id)?.Sum ?? 0) - CreditOf(id) - CreditOf(standsFor.GetValueOrDefault(id)),
            credits.ContainsKey(id) || open.GetValueOrDefault(id)?.IsHeld == true));

        decimal CreditOf(Guid id) => credits.GetValueOrDefault(id);
    }

    /// <summary>The last day up to which none of a member's cycles is open.</summary>
    public async Task<Dictionary<Guid, DateOnly>> PaidUntilAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var billed = await database.Cycles.Where(cycle => memberIds.Contains(cycle.MemberId))
            .GroupBy(cycle => cycle.MemberId)
            .Select(own => new
            {
                own.Key,
                First = own.Min(cycle => cycle.CycleStart),
                Last = own.Max(cycle => cycle.CycleEnd),
                FirstOpen = own.Min(cycle => cycle.Status == OpenItems.Status ? (DateOnly?)cycle.CycleStart : null),
            })
            .ToListAsync(cancellation);
        var ahead = await database.MainFees.Where(fee => memberIds.Contains(fee.MemberId) && fee.PaidBeforeMove != null)
            .Select(fee => new { fee.MemberId, fee.PaidBeforeMove })
            .ToDictionaryAsync(fee => fee.MemberId, fee => (DateOnly?)fee.PaidBeforeMove!.Until, cancellation);
        return billed.Where(own => own.FirstOpen != own.First)
            .ToDictionary(own => own.Key, own => own.FirstOpen?.AddDays(-1) ?? Dates.Later(own.Last, ahead.GetValueOrDefault(own.Key)));
    }

    // A contact has no row, so their credit stands with the first member whom they pay for.
    private async Task<Dictionary<Guid, Guid>> ContactsOfAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var paidFor = await (
            from member in database.Members
            join payer in database.Members on member.HouseholdPayerId equals payer.MemberId
            where memberIds.Contains(member.MemberId) && payer.IsContact
            where !database.Members.Any(other => other.HouseholdPayerId == payer.MemberId && !other.IsContact
                && other.MemberId.CompareTo(member.MemberId) < 0)
            select new { member.MemberId, ContactId = payer.MemberId }).ToListAsync(cancellation);
        return paidFor.ToDictionary(each => each.MemberId, each => each.ContactId);
    }
}
