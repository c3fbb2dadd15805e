using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Households;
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
    HouseholdRegister households,
    ClubClock clock,
    Translator translator) : IHandler<UndoImport, UndoReport>
{
    private const int ChunkSize = 2000;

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
        foreach (var ids in (await entries.Select(entry => entry.MemberId).Order().ToListAsync(cancellationToken)).Chunk(ChunkSize))
        {
            var chunk = await entries.Where(entry => ids.Contains(entry.MemberId))
                .ToDictionaryAsync(entry => entry.MemberId, cancellationToken);
            var untouched = await FindUntouchedAsync(chunk, cancellationToken);
            await RemoveAsync(untouched.FindAll(member => chunk[member.Id].Before is null), cancellationToken);
            await RestoreAsync(untouched.FindAll(member => chunk[member.Id].Before is not null), chunk, rules, cancellationToken);
            unitOfWork.Clear();
        }

        await entries.ExecuteDeleteAsync(cancellationToken);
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

    private async Task<List<Member>> FindUntouchedAsync(Dictionary<Guid, ImportEntry> entries, CancellationToken cancellation)
    {
        Guid[] ids = [.. entries.Keys];
        var members = await access.ReadAllMembers().WholeMembers.Where(member => ids.Contains(member.Id))
            .OrderBy(member => member.Id)
            .ToListAsync(cancellation);
        var states = await modules.StatesOfAsync(members, cancellation);
        var inHouseholds = await households.FindInvolvedAsync(ids, cancellation);
        List<Member> untouched = [];
        foreach (var member in members)
        {
            var reason = entries[member.Id] switch
            {
                var entry when !states[member.Id].Fingerprint().SequenceEqual(entry.Fingerprint) =>
                    Phrase.Of("Edited or paid since the import."),
                { Before: null } when member.UserId is not null => Phrase.Of("Linked to a user since the import."),
                { Before: null } when inHouseholds.Contains(member.Id) => Phrase.Of("Part of a household since the import."),
                _ => null,
            };
            if (reason is null)
            {
                untouched.Add(member);
            }
            else
            {
                LeaveAlone(member, reason);
            }
        }

        return untouched;
    }

    private async Task RemoveAsync(List<Member> members, CancellationToken cancellation)
    {
        var (ids, versions) = (members.ConvertAll(member => member.Id), members.ConvertAll(member => member.Version));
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
        List<Member> members, Dictionary<Guid, ImportEntry> entries, MemberRules rules, CancellationToken cancellation)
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
        await modules.RestoreAsync(restored.ConvertAll(member => entries[member.Id]), cancellation);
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
}
