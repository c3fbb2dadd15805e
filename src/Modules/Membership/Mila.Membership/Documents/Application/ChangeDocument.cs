using MediatR;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Documents.Application;

/// <param name="Name">Without the ending, which stays.</param>
internal sealed record ChangeDocument(Guid Id, string? Name, bool IsShared) : ICommand
{
    public Permission Permission => DocumentPermissions.Manage;
}

internal sealed record DeleteDocument(Guid Id) : ICommand
{
    public Permission Permission => DocumentPermissions.Manage;
}

internal sealed class ChangeDocumentHandler(MembershipDbContext database, DocumentReader reader, FileStore store, UnitOfWork unitOfWork)
    : IHandler<ChangeDocument>, IHandler<DeleteDocument>
{
    public async Task<Result<Unit>> Handle(ChangeDocument request, CancellationToken cancellationToken)
    {
        var found = (await reader.FindAsync(request.Id, cancellationToken)).Value;
        if (TypedText.Line(request.Name) is not { } stem)
        {
            return FieldErrors.Required("name");
        }

        if (stem.Length > FileNames.MaxStemLength)
        {
            return FieldErrors.TooLong("name", FileNames.MaxStemLength);
        }

        var (before, after) = (found.State, new DocumentState(FileNames.WithStem(found.File.Name, stem), request.IsShared));
        if (after != before)
        {
            found.Document.Share(after.IsShared).ThrowIfFailed();
            await store.RenameAsync(request.Id, after.Name, cancellationToken);
            unitOfWork.Raise(new DocumentChanged(found.Document.Kind, found.Document.OwnerId, before, after));
        }

        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(DeleteDocument request, CancellationToken cancellationToken)
    {
        var found = (await reader.FindAsync(request.Id, cancellationToken)).Value;
        database.Remove(found.Document);
        await store.DeleteAsync([request.Id], cancellationToken);
        unitOfWork.Raise(new DocumentChanged(found.Document.Kind, found.Document.OwnerId, found.State, null));
        return Result.Done;
    }
}
