using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

/// <summary>The run, in whichever process, learns of it with its next sign of life, and can no longer commit.</summary>
internal sealed record CancelImport(Guid Id) : ICommand
{
    public Permission Permission => MemberPermissions.Import;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class CancelImportHandler(ImportHistory history) : IHandler<CancelImport>
{
    public async Task<Result<Unit>> Handle(CancelImport request, CancellationToken cancellationToken)
    {
        (await history.LockAsync(request.Id, cancellationToken))?.Stop();
        return Result.Done;
    }
}
