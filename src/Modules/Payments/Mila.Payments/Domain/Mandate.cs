using MediatR;

namespace Mila.Payments.Domain;

internal sealed record MandateData(string? Iban, string? Bic, string? AccountHolder, string? Reference, DateOnly? SignedOn)
{
    public const int MaxHolderLength = 140;

    /// <summary>As it is stored, or all that is wrong with it.</summary>
    public Result<MandateData> Check(DateOnly today)
    {
        var (iban, bic, holder, reference) = (
            BankNumbers.ParseIban(Iban), BankNumbers.ParseBic(Bic), TypedText.Line(AccountHolder), TypedText.Line(Reference));
        Error?[] faults =
        [
            .. iban.Errors,
            .. bic.Errors,
            holder?.Length > MaxHolderLength ? FieldErrors.TooLong("account_holder", MaxHolderLength) : null,
            reference is null || SepaText.IsIdentifier(reference)
                ? null
                : Error.Invalid(
                    "reference",
                    "invalid_reference",
                    Phrase.Of(
                        "A mandate reference has up to 35 letters without accents, digits or the signs - . , : + ( ) ? and /, and no slash at either end."
                    )),
            SignedOn > today || SignedOn?.Year < 1950
                ? Error.Invalid("signed_on", "implausible_date", Phrase.Of("A mandate cannot have been signed on {0:d}.", SignedOn))
                : null,
        ];
        return faults.OfType<Error>().ToList() is { Count: > 0 } errors
            ? errors
            : new MandateData(iban.Value, bic.Value, holder, reference, SignedOn);
    }
}

/// <summary>For the history. It carries no more of the IBAN than everybody may see.</summary>
internal sealed record MandateChanged(Guid MemberId, string? Before, string? After) : IDomainEvent;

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
    public string? BlockedBy { get; set; }

    /// <summary>The due date of its latest debit, even a returned one; for an imported mandate at first the day of the import.</summary>
    public DateOnly? LastUsedOn { get; set; }

    /// <summary>The account that the payer's bank last saw with this reference.</summary>
    public string? CollectedFrom { get; set; }

    public MandateData Data => new(Iban, Bic, AccountHolder, Reference, SignedOn);

    public string Summary => $"{Reference}, {BankNumbers.Masked(Iban)}, {AccountHolder}, {SignedOn:O}";

    /// <summary>The next debit must tell the bank of the new account.</summary>
    public bool IsAmended => CollectedFrom is not null && CollectedFrom != Iban;

    public static Mandate From(MandateData data)
    {
        var mandate = new Mandate { Id = Ids.Next(), Reference = data.Reference!, ReferenceKey = data.Reference!.ToUpperInvariant() };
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

    public Unit Revoke(DateOnly today)
    {
        RevokedOn ??= today;
        return Unit.Value;
    }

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
