using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

internal sealed record GetImport(Guid Id) : IQuery<ImportView>
{
    public Permission Permission => MemberPermissions.Import;
}

/// <param name="Targets">What a column can be mapped to.</param>
/// <param name="Questions">Other modules' fields for the preview's form.</param>
internal sealed record ImportView(
    MemberImport Import, ImportState State, bool HasRejectedRows, IReadOnlyList<ImportColumn> Targets, IReadOnlyList<Fragment> Questions);

internal sealed class GetImportHandler(
    MembershipDbContext database, Definitions definitions, ImportTargets targets, IEnumerable<IImportColumns> modules, ClubClock clock)
    : IHandler<GetImport, ImportView>
{
    public async Task<Result<ImportView>> Handle(GetImport request, CancellationToken cancellationToken)
    {
        var imports = database.Set<MemberImport>().AsNoTracking();
        if (await imports.SingleOrDefaultAsync(import => import.Id == request.Id, cancellationToken) is not { } import)
        {
            return MemberImport.NotFound;
        }

        List<Fragment?> questions = [];
        foreach (var module in import.State == ImportState.Checked ? modules : [])
        {
            questions.Add(await module.AskAsync(import.Report!.Preview.Questions, import.Options.Answers, cancellationToken));
        }

        return new ImportView(
            import,
            import.StateAt(clock.Now),
            await database.Set<ImportFile>()
                .AnyAsync(file => file.ImportId == import.Id && file.Kind == ImportFileKind.RejectedRows, cancellationToken),
            [.. targets.All(await definitions.FieldsAsync(cancellationToken))],
            [.. questions.OfType<Fragment>()]);
    }
}
