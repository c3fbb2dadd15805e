using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

internal sealed record GetImportFile(Guid Id, ImportFileKind Kind) : IQuery<byte[]>
{
    public Permission Permission => MemberPermissions.Import;
}

internal sealed class GetImportFileHandler(MembershipDbContext database) : IHandler<GetImportFile, byte[]>
{
    public async Task<Result<byte[]>> Handle(GetImportFile request, CancellationToken cancellationToken) =>
        await database.Set<ImportFile>().AsNoTracking()
            .SingleOrDefaultAsync(file => file.ImportId == request.Id && file.Kind == request.Kind, cancellationToken) is { } found
            ? found.Content
            : Error.NotFound(Phrase.Of("There is no such file. Mila keeps an import’s files for {0} days.", MemberImport.Retention.Days));
}
