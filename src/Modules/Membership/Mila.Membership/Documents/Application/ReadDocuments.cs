using Microsoft.EntityFrameworkCore;
using Mila.Membership.Documents.Domain;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Documents.Application;

/// <param name="PersonId">The member, or the member or contact who has the mandate; null for the club.</param>
internal sealed record ListDocuments(DocumentKind Kind, Guid? PersonId = null) : IQuery<DocumentList>, IReadsThroughScope
{
    /// <summary>Words that the name must all hold.</summary>
    public string? Search { get; init; }

    public Permission Permission => Kind switch
    {
        DocumentKind.Club => DocumentPermissions.Read,
        DocumentKind.Member => DocumentPermissions.ReadOfMembers,
        _ => DocumentPermissions.Manage,
    };
}

internal sealed record DocumentList(DocumentPlace Place, IReadOnlyList<DocumentWithFile> Documents);

/// <summary>Whether the member has any that the actor may see.</summary>
internal sealed record HasDocuments(Guid MemberId) : IQuery<bool>, IAboutMember
{
    public Permission Permission => DocumentPermissions.ReadOfMembers;
}

/// <summary>For the page that changes it.</summary>
internal sealed record GetDocument(Guid Id) : IQuery<DocumentSheet>
{
    public Permission Permission => DocumentPermissions.Manage;
}

internal sealed record DocumentSheet(DocumentPlace Place, Document Document, StoredFile File);

internal sealed record DownloadDocument(Guid Id) : IQuery<Download>, IReadsThroughScope
{
    public Permission Permission => DocumentPermissions.Read;
}

internal sealed class ReadDocumentsHandler(DocumentReader reader, FileStore store)
    : IHandler<ListDocuments, DocumentList>,
        IHandler<HasDocuments, bool>,
        IHandler<GetDocument, DocumentSheet>,
        IHandler<DownloadDocument, Download>
{
    public async Task<Result<DocumentList>> Handle(ListDocuments request, CancellationToken cancellationToken)
    {
        var place = (await reader.FindPlaceAsync(request.Kind, request.PersonId, cancellationToken)).Value;
        var documents = await reader.LoadAsync(reader.At(place), cancellationToken);
        var words = TypedText.Line(request.Search)?.Split(' ') ?? [];
        return new DocumentList(
            place, documents.FindAll(each => words.All(word => each.File.Name.Contains(word, StringComparison.OrdinalIgnoreCase))));
    }

    public async Task<Result<bool>> Handle(HasDocuments request, CancellationToken cancellationToken) =>
        await reader.InScope().AnyAsync(document => document.OwnerId == request.MemberId, cancellationToken);

    public async Task<Result<DocumentSheet>> Handle(GetDocument request, CancellationToken cancellationToken)
    {
        var (document, file) = (await reader.FindAsync(request.Id, cancellationToken)).Value;
        var place = await reader.FindPlaceAsync(document.Kind, document.OwnerId, cancellationToken);
        return new DocumentSheet(place.Value, document, file);
    }

    public async Task<Result<Download>> Handle(DownloadDocument request, CancellationToken cancellationToken) =>
        (await reader.FindAsync(request.Id, cancellationToken))
            .Map(found => store.DownloadOf(found.File) with { SubjectId = found.Document.OwnerId });
}
