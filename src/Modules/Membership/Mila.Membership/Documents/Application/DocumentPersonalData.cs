using Mila.Membership.Documents.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Documents.Application;

internal sealed class DocumentPersonalData(MembershipDbContext database, DocumentReader reader, DocumentRemover remover, FileStore store)
    : IPersonalData
{
    public int Order => 8;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var section = DataSection.Of("documents", Phrase.Of("Documents"), await LoadAsync(person, withStaffNotes, cancellation), each =>
        [
            new("name", Phrase.Of("Name"), each.File.Name),
            new("added_on", Phrase.Of("Uploaded on"), each.Document.AddedOn),
            new("size", Phrase.Of("Size in bytes"), each.File.Size),
        ]);
        return section.Records.Count == 0 ? [] : [section];
    }

    public async Task<IReadOnlyList<Download>> FilesAsync(Person person, bool withStaffNotes, CancellationToken cancellation) =>
        (await LoadAsync(person, withStaffNotes, cancellation)).ConvertAll(each => store.DownloadOf(each.File));

    public Task EraseAsync(Person person, CancellationToken cancellation) => remover.RemoveOfAsync([person.Id], cancellation);

    // A mandate's document is the data of whoever holds the account, and not of those for whom they pay.
    private async Task<List<DocumentWithFile>> LoadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var mandate = withStaffNotes ? await reader.FindMandateAsync(person.Id, cancellation) : null;
        var heldId = mandate?.AccountHolderId == person.Id ? mandate.Id : (Guid?)null;
        var documents = database.Set<Document>().Where(document => withStaffNotes || document.IsShared).Where(document =>
            (document.OwnerId == person.Id && (document.Kind == DocumentKind.Member || document.IsOwnersAccount))
            || (heldId != null && document.MandateId == heldId));
        return await reader.LoadAsync(documents, cancellation);
    }
}
