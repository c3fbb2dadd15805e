using Microsoft.EntityFrameworkCore;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Files.Store;

namespace Mila.Membership.Documents.Application;

/// <summary>Deletes the documents of people who are deleted or erased.</summary>
internal sealed class DocumentRemover(
    MembershipDbContext database, FileStore store, IEnumerable<IMandateHolders> mandates, Consequences consequences)
{
    private static readonly Effect Deleted = new("documents_deleted", (count, _) => Phrase.Of("Documents deleted: {0:N0}.", count));

    private static readonly Effect Kept = new(
        "documents_kept", (count, _) => Phrase.Of("Documents kept, since their mandate still pays for someone else: {0:N0}.", count));

    public async Task RemoveOfAsync(Guid[] personIds, CancellationToken cancellation)
    {
        var documents = personIds.Length == 0
            ? []
            : await database.Set<Document>().Where(document => personIds.Contains(document.OwnerId!.Value)).ToListAsync(cancellation);
        if (documents.Count == 0)
        {
            return;
        }

        var passed = await PassOnAsync(documents.FindAll(document => document.MandateId is not null), personIds, cancellation);
        var gone = documents.Except(passed).ToList();
        database.RemoveRange(gone);
        await store.DeleteAsync(gone.Select(document => document.Id), cancellation);
        consequences.Add(Deleted, gone.Count);
        consequences.Add(Kept, passed.Count);
    }

    // The club must be able to show the signature for as long as it collects with the mandate.
    private async Task<List<Document>> PassOnAsync(List<Document> documents, Guid[] leaving, CancellationToken cancellation)
    {
        List<Document> passed = [];
        if (documents.Count == 0 || mandates.SingleOrDefault() is not { } holders)
        {
            return passed;
        }

        var people = await holders.PeopleOfAsync(documents.ConvertAll(document => document.MandateId!.Value), cancellation);
        foreach (var document in documents)
        {
            if (people[document.MandateId!.Value].Except(leaving).ToList() is [var staying, ..])
            {
                document.PassTo(staying);
                passed.Add(document);
            }
        }

        return passed;
    }
}
