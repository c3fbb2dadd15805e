using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Offices.Domain;
using Mila.Membership.Register.Application.Members;

namespace Mila.Membership.Offices.Application;

internal sealed record HeldOffice(Guid Id, OfficeData Data, Holder Holder)
{
    public DateOnly? LastDay => Holder.LastDayOf(Data);

    public Phrase? ReasonForEnd => Holder.ReasonForEndOf(Data);

    /// <summary>An exit or a death before the first day has kept them from taking it up.</summary>
    public bool NeverBegan => LastDay < Data.Since;

    public Phrase Period =>
        NeverBegan ? Phrase.Of("planned from {0:d}, never taken up", Data.Since) : (Data with { Until = LastDay }).Period;
}

/// <summary>Reads entries and their holders within the actor's scope.</summary>
internal sealed class OfficeReader(MembershipDbContext database, MemberAccess access)
{
    public IQueryable<OfficeEntry> Entries => Members.Narrow(database.Set<OfficeEntry>());

    private MemberSet Members => access.InScopeOf(OfficePermissions.Read);

    /// <summary>Offices before honours, then by title, and the latest first.</summary>
    public async Task<List<HeldOffice>> LoadAsync(IQueryable<OfficeEntry> query, CancellationToken cancellation)
    {
        var entries = await query.AsNoTracking()
            .OrderBy(entry => entry.Kind == OfficeKind.Honour)
            .ThenBy(entry => entry.Title)
            .ThenByDescending(entry => entry.Since)
            .ThenBy(entry => entry.Id)
            .ToListAsync(cancellation);
        var holders = await HoldersAsync([.. entries.Select(entry => entry.MemberId).Distinct()], cancellation);
        return
        [
            .. entries.Where(entry => holders.ContainsKey(entry.MemberId))
                .Select(entry => new HeldOffice(entry.Id, entry.Data, holders[entry.MemberId])),
        ];
    }

    public async Task<Dictionary<Guid, Holder>> HoldersAsync(Guid[] memberIds, CancellationToken cancellation)
    {
        var past = Members.PastMemberships;
        return await Members.Members.Where(member => memberIds.Contains(member.Id))
            .Select(member => new Holder(
                member.Id,
                MemberData.NameOf(member.FirstName, member.LastName, member.Email),
                member.MemberNumber,
                member.ExitDate,
                member.DiedOn,
                past.Where(each => each.MemberId == member.Id).Select(each => each.ExitDate).ToArray()))
            .ToDictionaryAsync(holder => holder.Id, cancellation);
    }
}
