namespace Mila.Payments.Domain;

/// <summary>For the history. It carries no more of the IBAN than everybody may see.</summary>
internal sealed record MandateChanged(Guid MemberId, string? Before, string? After) : IDomainEvent;

internal sealed record MandateRevoked(Guid MemberId) : IDomainEvent;

internal sealed record MandateUnblocked(Guid MemberId) : IDomainEvent;

/// <summary>A payer's permission to debit their account, for one member or several.</summary>
internal sealed class Mandate
{
    private const int MonthsUntilLapse = 36;

    private Mandate()
    {
    }

    public Guid Id { get; private init; }

    public string Reference { get; private init; } = "";

    /// <summary>Banks compare references without case.</summary>
    public string ReferenceKey { get; private init; } = "";

    public string Iban { get; private set; } = "";

    public string? Bic { get; private set; }

    public string AccountHolder { get; private set; } = "";

    /// <summary>Only an import leaves it open.</summary>
    public DateOnly? SignedOn { get; private set; }

    public DateOnly? RevokedOn { get; private set; }

    /// <summary>The return code that stopped it.</summary>
    public string? BlockedBy { get; private set; }

    /// <summary>The due date of its latest debit, even a returned one; for an imported mandate at first the day of the import.</summary>
    public DateOnly? LastUsedOn { get; private init; }

    /// <summary>The account that the payer's bank last saw with this reference.</summary>
    public string? CollectedFrom { get; set; }

    public MandateData Data => new(Iban, Bic, AccountHolder, Reference, SignedOn);

    public string Summary => $"{Reference}, {BankNumbers.Masked(Iban)}, {AccountHolder}, {SignedOn:O}";

    /// <summary>The next debit must tell the bank of the new account.</summary>
    public bool IsAmended => CollectedFrom is not null && CollectedFrom != Iban;

    /// <param name="inUseOn">For a mandate from another program, whose last debit Mila cannot know.</param>
    public static Mandate From(MandateData data, DateOnly? inUseOn = null)
    {
        var mandate = new Mandate
        {
            Id = Ids.Next(),
            Reference = data.Reference!,
            ReferenceKey = data.Reference!.ToUpperInvariant(),
            LastUsedOn = inUseOn,
        };
        mandate.Change(data);
        return mandate;
    }

    /// <summary>A new account or a new signature lifts a block; only a new signature a revocation.</summary>
    public void Change(MandateData data)
    {
        RevokedOn = data.SignedOn == SignedOn ? RevokedOn : null;
        BlockedBy = (data.Iban, data.SignedOn) == (Iban, SignedOn) ? BlockedBy : null;
        (Iban, Bic, AccountHolder, SignedOn) = (data.Iban!, data.Bic, data.AccountHolder!, data.SignedOn);
    }

    public void Revoke(DateOnly today) => RevokedOn ??= today;

    public void Unblock() => BlockedBy = null;

    /// <summary>Why it cannot be used for a debit due on that day.</summary>
    public Phrase? Obstacle(DateOnly day) => this switch
    {
        { RevokedOn: { } revoked } => Phrase.Of("The mandate was revoked on {0:d}.", revoked),
        { BlockedBy: { } code } => Phrase.Of("The mandate is blocked after a returned debit: {0}", ReturnReason.Explain(code)),
        { SignedOn: null } => Phrase.Of("The mandate has no date of signature."),
        _ when Dates.Later(SignedOn!.Value, LastUsedOn).AddMonths(MonthsUntilLapse) < day =>
            Phrase.Of("The mandate has lapsed: it was not used for 36 months."),
        _ => null,
    };

    /// <summary>Whether the account is the member's own, as far as the names tell.</summary>
    public bool IsHeldBy(string memberName) =>
        AccountHolder == memberName
        || (SepaText.WordsOf(memberName) is { Count: > 0 } words && words.IsSubsetOf(SepaText.WordsOf(AccountHolder)));
}

internal sealed class MandateLink(Guid memberId)
{
    public Guid MemberId { get; } = memberId;

    public Guid MandateId { get; set; }
}
