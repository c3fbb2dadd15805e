using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Documents.Application;

internal sealed record DocumentWithFile(Document Document, StoredFile File)
{
    public DocumentState State => new(File.Name, Document.IsShared);
}

/// <summary>The one place that says who sees which document.</summary>
internal sealed class DocumentReader(
    MembershipDbContext database,
    MemberAccess access,
    FileStore store,
    IEnumerable<IMandateHolders> mandates,
    ISender sender,
    ActorContext actors,
    ClubClock clock)
{
    public IQueryable<Document> InScope()
    {
        var seesUnshared = actors.May(DocumentPermissions.ReadUnshared);
        var seesClub = actors.Current.ScopeOf(DocumentPermissions.Read) == Scope.All;
        var seesAllMandates = actors.Current.ScopeOf(DocumentPermissions.ReadOfMandates) == Scope.All;

        // Anyone may register as a user, if the club allows that. It does not make them a member.
        var ownMember = access.InScopeOf(DocumentPermissions.Read).Members.Where(ActiveMembers.On(clock.Today));
        var members = access.InScopeOf(DocumentPermissions.ReadOfMembers).Members;
        var holders = access.InScopeOf(DocumentPermissions.ReadOfMandates).Members;
        return database.Set<Document>().Where(document => seesUnshared || document.IsShared).Where(document =>
            (document.Kind == DocumentKind.Club && (seesClub || ownMember.Any()))
            || (document.Kind == DocumentKind.Member && members.Any(member => member.Id == document.OwnerId))
            || (document.Kind == DocumentKind.Mandate
                && (seesAllMandates || (document.IsOwnersAccount && holders.Any(member => member.Id == document.OwnerId)))));
    }

    /// <summary>A member's list holds those of their mandates too, and a mandate's list those of the person's earlier mandates.</summary>
    public IQueryable<Document> At(DocumentPlace place)
    {
        var (personId, mandateId) = (place.Person?.Id, place.Mandate?.Id);
        return place.Kind switch
        {
            DocumentKind.Mandate => InScope().Where(document => document.Kind == DocumentKind.Mandate
                && (document.OwnerId == personId || document.MandateId == mandateId)),
            _ => InScope().Where(document => document.OwnerId == personId),
        };
    }

    public async Task<Result<DocumentPlace>> FindPlaceAsync(DocumentKind kind, Guid? personId, CancellationToken cancellation)
    {
        if (kind == DocumentKind.Club)
        {
            return new DocumentPlace(kind);
        }

        var found = (await sender.Send(new GetAddressees([personId ?? Guid.Empty]), cancellation)).Value;
        if (found is not [var person] || (person.IsContact && kind == DocumentKind.Member))
        {
            return MemberErrors.NotFound;
        }

        return new DocumentPlace(kind, person, kind == DocumentKind.Mandate ? await FindMandateAsync(person.Id, cancellation) : null);
    }

    public async Task<HeldMandate?> FindMandateAsync(Guid personId, CancellationToken cancellation) =>
        mandates.SingleOrDefault() is { } holders ? await holders.FindAsync(personId, cancellation) : null;

    public async Task<Result<DocumentWithFile>> FindAsync(Guid id, CancellationToken cancellation) =>
        await LoadAsync(InScope().Where(document => document.Id == id), cancellation) is [var found] ? found : Document.NotFound;

    /// <summary>The newest first.</summary>
    public async Task<List<DocumentWithFile>> LoadAsync(IQueryable<Document> query, CancellationToken cancellation)
    {
        var documents = await query.OrderByDescending(document => document.Id).ToListAsync(cancellation);
        if (documents.Count == 0)
        {
            return [];
        }

        // Outside a command, one may be deleted between the two queries.
        var files = await store.FindAsync(documents.Select(document => document.Id), cancellation);
        return [.. documents.Where(each => files.ContainsKey(each.Id)).Select(each => new DocumentWithFile(each, files[each.Id]))];
    }
}
