namespace Mila.Membership.Documents.Domain;

/// <summary>Where documents are listed and added.</summary>
/// <param name="Person">Null for the club.</param>
/// <param name="Mandate">For the kind <see cref="DocumentKind.Mandate"/>, if the person has one.</param>
internal sealed record DocumentPlace(DocumentKind Kind, Addressee? Person = null, HeldMandate? Mandate = null)
{
    /// <summary>Why nothing can be added here.</summary>
    public Error? Obstacle => this switch
    {
        // It could not be erased, since nobody is erased twice.
        { Person.IsErased: true } => Error.Conflict("erased", Phrase.Of("The personal data is erased.")),
        { Kind: DocumentKind.Mandate, Mandate: null } => Error.Conflict("no_mandate", Phrase.Of("There is no mandate.")),
        _ => null,
    };

    public bool AllowsSharing => Kind != DocumentKind.Mandate || Mandate?.AccountHolderId is not null;
}
