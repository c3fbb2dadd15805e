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
internal sealed record ImportView(
    MemberImport Import, ImportState State, IReadOnlyList<ImportFileKind> Files, IReadOnlyList<ImportColumn> Targets);

internal sealed class GetImportHandler(MembershipDbContext database, Definitions definitions, ImportTargets targets, ClubClock clock)
    : IHandler<GetImport, ImportView>
{
    public async Task<Result<ImportView>> Handle(GetImport request, CancellationToken cancellationToken)
    {
        var imports = database.Set<MemberImport>().AsNoTracking();
        if (await imports.SingleOrDefaultAsync(import => import.Id == request.Id, cancellationToken) is not { } import)
        {
            return MemberImport.NotFound;
        }

        var files = database.Set<ImportFile>().Where(file => file.ImportId == import.Id).Select(file => file.Kind);
        return new ImportView(
            import,
            import.StateAt(clock.Now),
            await files.ToListAsync(cancellationToken),
            [.. targets.All(await definitions.FieldsAsync(cancellationToken))]);
    }
}
