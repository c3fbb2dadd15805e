using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Merging.Application;

/// <summary>Passes the rows of this module that name the member who goes to the one who stays.</summary>
internal sealed class MemberReferences(MembershipDbContext database, MemberAccess access, SearchIndex index, ClubClock clock)
{
    public async Task MoveAsync(MembersMerged merge, CancellationToken cancellation)
    {
        var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
        await MovePastMembershipsAsync(merge, cancellation);
        await MovePairsAsync(keptId, goneId, cancellation);
        await KeepFromUndoneImportsAsync(keptId, goneId, cancellation);
        await index.RemoveAsync([goneId], cancellation);
        await database.Database.ExecuteSqlAsync(
            $"""
            UPDATE membership.member_aliases SET member_id = {keptId} WHERE member_id = {goneId};
            UPDATE membership.notices SET member_id = {keptId} WHERE member_id = {goneId};
            DELETE FROM membership.notices later USING membership.notices first
            WHERE later.member_id = {keptId} AND first.member_id = {keptId} AND later.group_id IS NOT DISTINCT FROM first.group_id
                AND later.confirmed_on IS NULL AND first.confirmed_on IS NULL AND later.id > first.id;
            INSERT INTO membership.meeting_participants AS kept (meeting_id, member_id, checked_in_at, may_vote, reason, final_right)
            SELECT meeting_id, {keptId}, checked_in_at, may_vote, reason, final_right FROM membership.meeting_participants
            WHERE member_id = {goneId}
            ON CONFLICT (meeting_id, member_id) DO UPDATE SET
                checked_in_at = least(kept.checked_in_at, excluded.checked_in_at),
                may_vote = coalesce(kept.may_vote, excluded.may_vote),
                reason = CASE WHEN kept.may_vote IS NULL THEN excluded.reason ELSE kept.reason END,
                final_right = CASE WHEN kept.checked_in_at IS NULL AND excluded.checked_in_at IS NOT NULL
                    THEN excluded.final_right ELSE kept.final_right END;
            UPDATE membership.former_users SET member_id = {keptId} WHERE member_id = {goneId};
            INSERT INTO membership.unsubscriptions SELECT {keptId}, at FROM membership.unsubscriptions WHERE member_id = {goneId}
            ON CONFLICT DO NOTHING;
            UPDATE membership.join_requests SET member_id = {keptId} WHERE member_id = {goneId};
            UPDATE membership.join_requests SET answers = replace(answers::text, {goneId}::text, {keptId}::text)::jsonb
            WHERE strpos(answers::text, {goneId}::text) > 0
            """,
            cancellation);
        await ReplaceInListAsync("membership.mailings", "selected_ids", keptId, goneId, cancellation);
        await ReplaceInListAsync("membership.mailings", "letter_ids", keptId, goneId, cancellation);
        await ReplaceInListAsync("membership.mailings", "reached_ids", keptId, goneId, cancellation);
        await ReplaceInListAsync("membership.selections", "member_ids", keptId, goneId, cancellation);
        database.Add(MemberAlias.Of(merge, clock.Today));
    }

    private Task<int> ReplaceInListAsync(string table, string column, Guid keptId, Guid goneId, CancellationToken cancellation)
    {
        var sql = $$"""
            UPDATE {{table}}
            SET {{column}} = CASE WHEN {0} = ANY ({{column}})
                THEN array_remove({{column}}, {1}) ELSE array_replace({{column}}, {1}, {0}) END
            WHERE {1} = ANY ({{column}})
            """;
        return database.Database.ExecuteSqlRawAsync(sql, [keptId, goneId], cancellation);
    }

    private async Task MovePastMembershipsAsync(MembersMerged merge, CancellationToken cancellation)
    {
        var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
        var stored = access.InScopeOf(MemberPermissions.Manage).PastMemberships
            .Where(past => past.MemberId == keptId || past.MemberId == goneId);
        var all = await stored.AsNoTracking().ToListAsync(cancellation);
        all.AddRange(
            from member in new[] { merge.Kept, merge.Gone }
            where member.IsEarlierMembership
            select new PastMembership(keptId, member.Data.JoinDate, member.Data.ExitDate!.Value));
        await stored.ExecuteDeleteAsync(cancellation);
        database.AddRange(all
            .OrderBy(past => past.JoinDate ?? DateOnly.MaxValue)
            .DistinctBy(past => past.ExitDate)
            .Select(past => past with { MemberId = keptId }));
    }

    // Whoever is not the same person as one of the two is not the same as the other. The old rows go with their member.
    private async Task MovePairsAsync(Guid keptId, Guid goneId, CancellationToken cancellation)
    {
        var pairs = database.Set<DistinctPair>().AsNoTracking();
        var ofKept = await pairs.Where(pair => pair.FirstId == keptId || pair.SecondId == keptId).ToListAsync(cancellation);
        var ofGone = await pairs.Where(pair => pair.FirstId == goneId || pair.SecondId == goneId).ToListAsync(cancellation);
        database.AddRange(ofGone
            .ExceptBy([keptId, .. ofKept.Select(pair => pair.OtherThan(keptId))], pair => pair.OtherThan(goneId))
            .Select(pair => DistinctPair.Of(keptId, pair.OtherThan(goneId), pair.MarkedOn)));
    }

    // An undo must not delete or reset what is now two members' record. With no fingerprint, it finds the member edited.
    private async Task KeepFromUndoneImportsAsync(Guid keptId, Guid goneId, CancellationToken cancellation)
    {
        var entries = database.Set<ImportEntry>();
        byte[] none = [];
        await entries.Where(entry => entry.MemberId == goneId).ExecuteDeleteAsync(cancellation);
        await entries.Where(entry => entry.MemberId == keptId)
            .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.Fingerprint, none), cancellation);
    }
}
