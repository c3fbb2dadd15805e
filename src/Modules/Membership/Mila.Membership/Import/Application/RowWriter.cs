using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Import.Application;

/// <summary>Stores a chunk of valid rows, runs the handlers of their events, and notes what an undo will need.</summary>
internal sealed class RowWriter(
    MembershipDbContext database, MemberRegister register, Definitions definitions, ModuleColumns modules, UnitOfWork unitOfWork)
{
    public async Task WriteAsync(Guid importId, List<PendingRow> rows, ImportPlan plan, ImportGroups groups, CancellationToken cancellation)
    {
        var created = rows.FindAll(row => row.Outcome == RowOutcome.Created);
        var updated = rows.FindAll(row => row.Outcome == RowOutcome.Updated);
        foreach (var row in created.Concat(updated))
        {
            foreach (var group in groups.TakeNew(row.Data.GroupIds))
            {
                database.Add(group);
                definitions.Forget();
                row.Warnings.Add(Error.Invalid(ImportTargets.Groups, "new_group", Phrase.Of("The group “{0}” is new.", group.Name)));
            }
        }

        updated.ForEach(row => row.Member!.ChangeByImport(row.Data, plan.Rules).ThrowIfFailed());
        await unitOfWork.PublishEventsAsync(cancellation);
        await modules.WriteAsync(updated, cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);

        var newcomers = created.ConvertAll(row => Member.Create(
            row.Data with { MemberNumber = row.Data.MemberNumber ?? plan.Index.TakeNumber() }, plan.Rules, row.GivenExtras).Value);
        await register.AddAsync(newcomers, cancellation);

        if (!plan.Options.DryRun)
        {
            var before = updated.ToDictionary(row => row.Member!.Id, row => row.Before);
            var after = await modules.StatesOfAsync([.. newcomers, .. updated.Select(row => row.Member!)], cancellation);
            var entries = after
                .Select(now => new ImportEntry(importId, now.Key, before.GetValueOrDefault(now.Key), now.Value.Fingerprint()));
            await database.CopyAsync([.. entries], cancellation);
        }
    }
}
