using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

/// <summary>Removes the members whom an import created and restores those it changed, but for whatever was edited or paid since.</summary>
internal sealed record UndoImport(Guid Id) : ICommand<UndoReport>
{
    public Permission Permission => MemberPermissions.Import;
}

internal sealed record UndoReport(int Removed, int Restored, IReadOnlyList<string> LeftAlone);

internal sealed class UndoImportHandler(
    MembershipDbContext database,
    MemberAccess access,
    MemberRegister register,
    Definitions definitions,
    ImportHistory history,
    ModuleColumns modules,
    UnitOfWork unitOfWork,
    Consequences consequences,
    HouseholdUndo households,
    IEnumerable<IHandEnteredRecords> handEntered,
    ClubClock clock,
    Translator translator) : IHandler<UndoImport, UndoReport>
{
    private static readonly Effect Removed = new("import.removed", (count, _) => Phrase.Of("Members removed: {0:N0}.", count));
    private static readonly Effect Restored = new("import.restored", (count, _) => Phrase.Of("Members restored: {0:N0}.", count));
    private static readonly Effect Kept = new(
        "import.kept", (count, _) => Phrase.Of("Left alone, since they were edited or have paid: {0:N0}.", count));

    private readonly List<string> _leftAlone = [];

    public async Task<Result<UndoReport>> Handle(UndoImport request, CancellationToken cancellationToken)
    {
        var rules = await register.CurrentRulesAsync(cancellationToken);
        if (await history.LockAsync(request.Id, cancellationToken) is not { } import)
        {
            return MemberImport.NotFound;
        }

        import.CheckUndo().ThrowIfFailed();
        var entries = database.Set<ImportEntry>().AsNoTracking().Where(entry => entry.ImportId == import.Id);
        var untouched = await FindUntouchedAsync(entries, cancellationToken);
        await LeaveHouseholdsAsync(untouched, cancellationToken);
        foreach (var ids in untouched.Keys.Chunk(ImportMembers.ChunkSize))
        {
            var members = await LoadAsync(ids, cancellationToken);
            await RemoveAsync(members.FindAll(member => untouched[member.Id].Before is null), cancellationToken);
            await RestoreAsync(members.FindAll(member => untouched[member.Id].Before is not null), untouched, rules, cancellationToken);
            unitOfWork.Clear();
        }

        await entries.ExecuteDeleteAsync(cancellationToken);
        await households.RemoveUnusedContactsAsync(import.CreatedOthers, cancellationToken);
        await modules.RemoveUnusedAsync(import.CreatedOthers, cancellationToken);
        await RemoveUnusedDefinitionsAsync(import, cancellationToken);
        database.Attach(import).Entity.Undo(_leftAlone);
        consequences.Add(Kept, _leftAlone.Count);
        unitOfWork.Raise(new ImportUndone(CountOf(Removed), CountOf(Restored), _leftAlone.Count));
        return new UndoReport(CountOf(Removed), CountOf(Restored), _leftAlone);
    }

    private int CountOf(Effect effect) =>
        consequences.All.Where(consequence => consequence.Effect == effect).Sum(consequence => consequence.Count);

    private void LeaveAlone(Member member, Phrase reason) =>
        _leftAlone.Add($"{member.DisplayName} ({member.MemberNumber}): {translator[reason]}");

    private Task<List<Member>> LoadAsync(Guid[] ids, CancellationToken cancellation) =>
        access.ReadAllMembers().WholeMembers.Where(member => ids.Contains(member.Id))
            .OrderBy(member => member.Id)
            .ToListAsync(cancellation);

    private async Task<OrderedDictionary<Guid, Untouched>> FindUntouchedAsync(IQueryable<ImportEntry> all, CancellationToken cancellation)
    {
        OrderedDictionary<Guid, Untouched> untouched = [];
        foreach (var ids in (await all.Select(entry => entry.MemberId).Order().ToListAsync(cancellation)).Chunk(ImportMembers.ChunkSize))
        {
            var entries = await all.Where(entry => ids.Contains(entry.MemberId)).ToDictionaryAsync(entry => entry.MemberId, cancellation);
            var members = await LoadAsync(ids, cancellation);
            var states = await modules.StatesOfAsync(members, cancellation);
            var needed = await handEntered.ReasonsToKeepAsync([.. ids.Where(id => entries[id].Before is null)], cancellation);
            foreach (var member in members)
            {
                var (entry, now) = (entries[member.Id], states[member.Id]);
                if ((ReasonToLeaveAlone(member, entry, now) ?? needed.GetValueOrDefault(member.Id)) is { } reason)
                {
                    LeaveAlone(member, reason);
                }
                else
                {
                    var before = entry.Before?.CompletedFrom(now);
                    untouched[member.Id] = new(before, LeavesHousehold: now.HouseholdId != before?.HouseholdId);
                }
            }

            unitOfWork.Clear();
        }

        return untouched;
    }

    private static Phrase? ReasonToLeaveAlone(Member member, ImportEntry entry, MemberState now)
    {
        var isAsImported = now.Fingerprint().SequenceEqual(entry.Fingerprint);
        var isNewInHousehold = entry.Before is null && now.HouseholdId is not null;
        if (isNewInHousehold && !isAsImported && (now with { HouseholdId = null }).Fits(entry.Fingerprint))
        {
            return Phrase.Of("Part of a household since the import.");
        }

        if (!isAsImported && !now.Fits(entry.Fingerprint))
        {
            return Phrase.Of("Edited or paid since the import.");
        }

        return entry.Before is null && member.UserId is not null ? Phrase.Of("Linked to a user since the import.") : null;
    }

    private async Task LeaveHouseholdsAsync(OrderedDictionary<Guid, Untouched> untouched, CancellationToken cancellation)
    {
        var leaving = untouched.Where(each => each.Value.LeavesHousehold).Select(each => each.Key).ToHashSet();
        Guid[] deleted = [.. untouched.Where(each => each.Value.Before is null).Select(each => each.Key)];
        foreach (var payer in await LoadAsync([.. await households.FindNeededPayersAsync(leaving, deleted, cancellation)], cancellation))
        {
            LeaveAlone(payer, Phrase.Of("Pays for someone who stays."));
            untouched.Remove(payer.Id);
            leaving.Remove(payer.Id);
        }

        await households.LeaveAsync(leaving, cancellation);
    }

    private async Task RemoveAsync(List<Member> members, CancellationToken cancellation)
    {
        var (ids, versions) = (members.ConvertAll(member => member.Id), members.ConvertAll(member => member.Version));
        await modules.ReleaseAsync(ids, cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);
        var removed = await database.Database.ExecuteSqlAsync(
            $"DELETE FROM membership.members WHERE (id, version) IN (SELECT * FROM unnest({ids}, {versions}))", cancellation);
        if (removed != members.Count)
        {
            throw new RuleViolationException(DatabaseErrors.Stale);
        }

        consequences.Add(Removed, removed);
        members.ForEach(member => member.Delete(clock.Today));
        await unitOfWork.PublishEventsAsync(cancellation);
    }

    private async Task RestoreAsync(
        List<Member> members, OrderedDictionary<Guid, Untouched> entries, MemberRules rules, CancellationToken cancellation)
    {
        var groups = (await definitions.GroupsAsync(cancellation)).Select(group => group.Id).ToHashSet();
        List<Member> restored = [];
        foreach (var member in members)
        {
            var before = entries[member.Id].Before!.Data;
            var data = before with
            {
                CustomValues = before.CustomValues.Where(value => IsStillValid(value.Value, rules.Fields.GetValueOrDefault(value.Key)))
                    .ToDictionary(),
            };
            List<PlaceDates> places = [.. entries[member.Id].Before!.Places().Where(place => groups.Contains(place.GroupId))];
            var mayClash = data.MemberNumber != member.MemberNumber || data.Email != member.Email;
            var clashes = mayClash ? await register.FindClashesAsync(member.Id, data, rules, cancellation) : [];
            if ((clashes.Count > 0 ? clashes : member.Restore(data, places, rules).Errors) is [var error, ..])
            {
                LeaveAlone(member, error.Message);
            }
            else
            {
                restored.Add(member);
            }
        }

        consequences.Add(Restored, restored.Count);
        await unitOfWork.PublishEventsAsync(cancellation);
        await modules.RestoreAsync(restored.ToDictionary(member => member.Id, member => entries[member.Id].Before!.Extras), cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);
    }

    // The field may have been deleted or redefined since.
    private static bool IsStillValid(string text, CustomField? field) =>
        field is not null && CustomValue.Parse(text, field) is { Failed: false } parsed && parsed.Value == text;

    private async Task RemoveUnusedDefinitionsAsync(MemberImport import, CancellationToken cancellation)
    {
        var values = access.ReadAllMembers().CustomValues;
        var links = access.ReadAllMembers().GroupLinks;
        var fields = await database.CustomFields
            .Where(field => import.CreatedFields.Contains(field.Id) && !values.Any(value => value.FieldId == field.Id))
            .ToListAsync(cancellation);
        var groups = await database.Groups
            .Where(group => import.CreatedGroups.Contains(group.Id) && !links.Any(link => link.GroupId == group.Id))
            .ToListAsync(cancellation);
        fields.ForEach(field => field.Delete());
        groups.ForEach(group => group.Delete());
        database.RemoveRange([.. fields, .. groups]);
    }

    /// <param name="Before">Null for a member whom the import created.</param>
    private sealed record Untouched(MemberState? Before, bool LeavesHousehold);
}
