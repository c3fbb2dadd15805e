using System.Text.Json;
using MediatR;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

/// <summary>All errors, warnings and changes of an import, or of its latest preview.</summary>
internal sealed record GetImportRemarks(Guid Id) : IQuery<IReadOnlyList<RemarkGroup>>
{
    public Permission Permission => MemberPermissions.Import;
}

internal sealed class GetImportRemarksHandler(ISender sender) : IHandler<GetImportRemarks, IReadOnlyList<RemarkGroup>>
{
    public async Task<Result<IReadOnlyList<RemarkGroup>>> Handle(GetImportRemarks request, CancellationToken cancellationToken) =>
        (await sender.Send(new GetImportFile(request.Id, ImportFileKind.Remarks), cancellationToken))
            .Map(json => JsonSerializer.Deserialize<IReadOnlyList<RemarkGroup>>(json)!);
}
