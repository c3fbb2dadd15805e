using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Import.Application;

/// <summary>Stores a chunk of valid rows, runs the handlers of their events, and notes what an undo will need.</summary>
internal sealed class RowWriter(
    MembershipDbContext database,
    MemberAccess access,
    MemberRegister register,
    Definitions definitions,
    ModuleColumns modules,
    ImportedHouseholds households,
    UnitOfWork unitOfWork)
{
    // Their entries wait for their households, which are formed after the last row.
    private readonly Dictionary<Guid, WrittenRow> _waiting = [];

    public async Task WriteAsync(Guid importId, List<PendingRow> rows, ImportPlan plan, CancellationToken cancellation)
    {
        var created = rows.FindAll(row => row.Outcome == RowOutcome.Created);
        var updated = rows.FindAll(row => row.Outcome == RowOutcome.Updated);
        created.Concat(updated).ToList().ForEach(row => AddGroups(row, plan.List.Groups));

        updated.ForEach(row => row.Member!.ChangeByImport(row.Data, plan.Rules).ThrowIfFailed());
        await unitOfWork.PublishEventsAsync(cancellation);
        await modules.WriteAsync(updated, cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);

        created.ForEach(row => row.Member = Member.Create(
            row.Data with { MemberNumber = row.Data.MemberNumber ?? plan.Index.TakeNumber() }, plan.Rules, row.GivenExtras).Value);
        await register.AddAsync(created.ConvertAll(row => row.Member!), cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);

        var mayEnterHousehold = households.Note(rows.FindAll(row => row is { Errors.Count: 0, IsMergedAway: false }), plan);
        var written = created.Concat(updated).ToLookup(row => mayEnterHousehold.Contains(row.Member!.Id));
        written[true].ToList().ForEach(row => _waiting[row.Member!.Id] = new(row.Before, row.GivenExtras));
        var ready = written[false].ToDictionary(row => row.Member!.Id, row => new WrittenRow(row.Before, row.GivenExtras));
        await CompleteAsync(ready, cancellation);
        if (!plan.Options.DryRun)
        {
            await StoreEntriesAsync(importId, [.. written[false].Select(row => row.Member!)], ready, cancellation);
        }
    }

    public async Task FinishAsync(Guid importId, ImportPlan plan, CancellationToken cancellation)
    {
        await households.FormAsync(plan, cancellation);
        foreach (var chunk in _waiting.Chunk(ImportMembers.ChunkSize))
        {
            await CompleteAsync(chunk.ToDictionary(), cancellation);
            unitOfWork.Clear();
        }

        foreach (var ids in plan.Options.DryRun ? [] : _waiting.Keys.Chunk(ImportMembers.ChunkSize))
        {
            var members = await access.ReadAllMembers().WholeMembers.Where(member => ids.Contains(member.Id)).ToListAsync(cancellation);
            await StoreEntriesAsync(importId, members, _waiting, cancellation);
            unitOfWork.Clear();
        }

        await modules.FinishAsync(cancellation);
    }

    private async Task CompleteAsync(Dictionary<Guid, WrittenRow> rows, CancellationToken cancellation)
    {
        await modules.CompleteAsync(rows.ToDictionary(row => row.Key, row => row.Value.Extras), cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);
    }

    private void AddGroups(PendingRow row, ImportGroups groups)
    {
        foreach (var group in groups.TakeNew(row.Data.GroupIds))
        {
            database.Add(group);
            definitions.Forget();
            row.Warnings.Add(Error.Invalid(null, "new_group", Phrase.Of("The group “{0}” is new.", group.Name)));
        }
    }

    private async Task StoreEntriesAsync(
        Guid importId, List<Member> members, Dictionary<Guid, WrittenRow> rows, CancellationToken cancellation)
    {
        var after = await modules.StatesOfAsync(members, cancellation);
        await database.CopyAsync(
            [.. after.Select(now => new ImportEntry(importId, now.Key, rows[now.Key].Before, now.Value.Fingerprint()))], cancellation);
    }

    private sealed record WrittenRow(MemberState? Before, IReadOnlyDictionary<string, string> Extras);
}
