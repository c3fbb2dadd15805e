namespace Mila.Membership.Documents.Domain;

internal enum DocumentKind
{
    Club,
    Member,
    Mandate,
}

/// <summary>A stored file on the club, a member or a mandate. Its name and content are in the file store, under the same id.</summary>
internal sealed class Document
{
    private Document()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such document."));

    public Guid Id { get; private init; }

    public DocumentKind Kind { get; private init; }

    /// <summary>The member or contact with whom it goes; null for the club's. With one, a document outlives its mandate.</summary>
    public Guid? OwnerId { get; private set; }

    public Guid? MandateId { get; private init; }

    /// <summary>The owner held the mandate's account when it was uploaded, so the IBAN on it is their own.</summary>
    public bool IsOwnersAccount { get; private set; }

    public bool IsShared { get; private set; }

    public DateOnly AddedOn { get; private init; }

    public bool CanBeShared => Kind != DocumentKind.Mandate || IsOwnersAccount;

    public static Document On(DocumentPlace place, Guid fileId, DateOnly today) => new()
    {
        Id = fileId,
        Kind = place.Kind,
        OwnerId = place.Mandate?.AccountHolderId ?? place.Person?.Id,
        MandateId = place.Mandate?.Id,
        IsOwnersAccount = place.Mandate?.AccountHolderId is not null,
        AddedOn = today,
    };

    public Result<Document> Share(bool isShared)
    {
        if (isShared && !CanBeShared)
        {
            return Error.Invalid(
                "is_shared", "not_account_holder", Phrase.Of("A mandate’s document can be shared only with the account holder."));
        }

        IsShared = isShared;
        return this;
    }

    /// <summary>Its owner goes, and the mandate still pays for somebody else, who is not to see that account.</summary>
    public void PassTo(Guid personId)
    {
        OwnerId = personId;
        IsOwnersAccount = false;
        IsShared = false;
    }
}
