using Mila.Membership.Documents.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Documents.Application;

/// <summary>If one file is refused, none is stored. One that is already there is left out.</summary>
/// <param name="PersonId">As in <see cref="ListDocuments"/>.</param>
internal sealed record AddDocuments(DocumentKind Kind, Guid? PersonId, IReadOnlyList<IncomingFile> Files, bool IsShared = false)
    : ICommand<AddedDocuments>
{
    public Permission Permission => DocumentPermissions.Manage;
}

internal sealed record AddedDocuments(IReadOnlyList<Guid> Ids, int AlreadyThere);

internal sealed class AddDocumentsHandler(
    MembershipDbContext database, DocumentReader reader, FileStore store, UnitOfWork unitOfWork, ClubClock clock)
    : IHandler<AddDocuments, AddedDocuments>
{
    private const string Field = "files";

    public async Task<Result<AddedDocuments>> Handle(AddDocuments request, CancellationToken cancellationToken)
    {
        var place = (await reader.FindPlaceAsync(request.Kind, request.PersonId, cancellationToken)).Value;
        if (place.Obstacle is { } obstacle)
        {
            return obstacle;
        }

        if (Check(request.Files) is { Count: > 0 } errors)
        {
            return errors;
        }

        var present = await PresentFilesAsync(place, cancellationToken);
        List<Guid> added = [];
        List<Error> repeated = [];
        foreach (var incoming in request.Files)
        {
            var (name, hash) = (FileNames.Clean(incoming.Name), await incoming.HashAsync(cancellationToken));
            if (present.Find(file => file.Sha256 == hash) is { } same)
            {
                var words = Phrase.Of("This file is already here, as “{0}”.", same.Name);
                repeated.Add(Error.Invalid(Field, "duplicate_file", words).About(name));
                continue;
            }

            var named = incoming with { Name = FileNames.Unused(name, present.Select(file => file.Name)) };
            present.Add(await AddAsync(place, named, request.IsShared, cancellationToken));
            added.Add(present[^1].Id);
        }

        return added.Count == 0 ? repeated : new AddedDocuments(added, repeated.Count);
    }

    private static List<Error> Check(IReadOnlyList<IncomingFile> files)
    {
        if (files.Count == 0)
        {
            return [Error.Invalid(Field, "required", Phrase.Of("Please choose at least one file."))];
        }

        List<Error> errors =
        [
            .. from file in files
               let refusal = FileLimits.Check(file.Size)
               where refusal is not null
               select refusal.About(FileNames.Clean(file.Name)) with { Field = Field },
        ];
        var isTooMuch = files.Count > UploadLimits.Files || files.Sum(file => file.Size) > UploadLimits.Bytes;
        return errors.Count == 0 && isTooMuch ? [UploadLimits.TooMuch] : errors;
    }

    // The form that a member signed may belong both to them and to their mandate.
    private async Task<List<StoredFile>> PresentFilesAsync(DocumentPlace place, CancellationToken cancellation)
    {
        var mandateId = place.Mandate?.Id;
        var documents = reader.At(place).Where(document => document.MandateId == mandateId);
        return (await reader.LoadAsync(documents, cancellation)).ConvertAll(each => each.File);
    }

    private async Task<StoredFile> AddAsync(DocumentPlace place, IncomingFile incoming, bool isShared, CancellationToken cancellation)
    {
        var file = (await store.AddAsync(incoming, cancellation)).Value;
        var document = Document.On(place, file.Id, clock.Today).Share(isShared).Value;
        database.Add(document);
        unitOfWork.Raise(new DocumentChanged(document.Kind, document.OwnerId, null, new(file.Name, isShared)));
        return file;
    }
}
