using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Mandates.Domain;

/// <summary>For the history. It carries no more of the IBAN than everybody may see.</summary>
internal sealed record MandateChanged(Guid MemberId, string? Before, string? After) : IDomainEvent;

internal sealed record MandateRevoked(Guid MandateId) : IDomainEvent;

internal sealed record MandateBlocked(Guid MandateId, string ReturnCode) : IDomainEvent;

internal sealed record MandateUnblocked(Guid MandateId) : IDomainEvent;

/// <summary>A payer's permission to debit their account, for one member or several.</summary>
internal sealed class Mandate : Aggregate
{
    private const int MonthsUntilLapse = 36;

    private Mandate()
    {
    }

    public Guid Id { get; private init; }

    public string Reference { get; private set; } = "";

    /// <summary>Banks compare references without case.</summary>
    public string ReferenceKey { get; private set; } = "";

    public string Iban { get; private set; } = "";

    public string? Bic { get; private set; }

    public string AccountHolder { get; private set; } = "";

    public string? HolderStreet { get; private set; }

    public string? HolderHouseNumber { get; private set; }

    public string? HolderPostalCode { get; private set; }

    public string? HolderCity { get; private set; }

    public string? HolderCountry { get; private set; }

    /// <summary>Only an import leaves it open.</summary>
    public DateOnly? SignedOn { get; private set; }

    public DateOnly? RevokedOn { get; private set; }

    /// <summary>The return code that stopped it.</summary>
    public string? BlockedBy { get; private set; }

    /// <summary>The due date of its latest debit, even a returned one; for an imported mandate at first the day of the import.</summary>
    public DateOnly? LastUsedOn { get; private set; }

    /// <summary>The account of its <see cref="Origin"/>.</summary>
    public string? CollectedFrom { get; private set; }

    /// <summary>The reference of its <see cref="Origin"/>.</summary>
    public string? CollectedAs { get; private set; }

    /// <summary>The club's name of its <see cref="Origin"/>.</summary>
    public string? CollectedByName { get; private set; }

    /// <summary>The creditor id of its <see cref="Origin"/>.</summary>
    public string? CollectedById { get; private set; }

    /// <summary>The shared mandate under whose reference it was collected until it got its own.</summary>
    public Guid? SplitFromId { get; private set; }

    /// <summary>What the payer's bank knew before the debits that Mila has on record.</summary>
    public MandateTerms Origin => new(CollectedAs, CollectedFrom, CollectedByName, CollectedById);

    /// <summary>Null unless one was entered with the mandate.</summary>
    public BankAddress? HolderAddress =>
        HolderCity is null ? null : new(HolderStreet, HolderHouseNumber, HolderPostalCode, HolderCity, HolderCountry);

    public MandateData Data => new(Iban, Bic, AccountHolder, Reference, SignedOn, HolderAddress);

    public string Summary => $"{Reference}, {BankNumbers.Masked(Iban)}, {AccountHolder}, {SignedOn:O}"
        + (HolderAddress is { } address ? $", {address.InOneLine()}" : "");

    public static Mandate From(MandateData data)
    {
        var mandate = new Mandate
        {
            Id = Ids.Next(),
            Reference = data.Reference!,
            ReferenceKey = data.Reference!.ToUpperInvariant(),
        };
        mandate.Change(data);
        return mandate;
    }

    /// <summary>Another program has collected with it as it is now, so any change from here on is reported to the payer's bank.</summary>
    /// <param name="club">Null while the club has no creditor id.</param>
    public void NoteEarlierUse(ClubAccount? club)
    {
        CollectedFrom ??= Iban;
        CollectedAs ??= Reference;
        CollectedByName ??= club?.Name;
        CollectedById ??= club?.CreditorId;
    }

    /// <summary>A debit that no longer names its account was honoured from the present one.</summary>
    public void NoteAccountIsKnown() => CollectedFrom = Iban;

    /// <summary>
    /// Whether data with another reference still means this mandate, and not a new one: it has the same signature. Whoever leaves a
    /// shared mandate for another account has a new one.
    /// </summary>
    public bool IsContinuedBy(MandateData data, bool isShared) => data.SignedOn == SignedOn && (!isShared || data.Iban == Iban);

    /// <summary>It stays the mandate that was signed, so a revocation, a block and its last use stay too.</summary>
    public void Rename(string reference) => (Reference, ReferenceKey) = (reference, reference.ToUpperInvariant());

    /// <summary>The same signed mandate under another reference, for some of those who share it.</summary>
    public Mandate SplitOff(string reference)
    {
        var own = From(Data with { Reference = reference });
        (own.SplitFromId, own.RevokedOn, own.BlockedBy, own.LastUsedOn) = (Id, RevokedOn, BlockedBy, LastUsedOn);
        (own.CollectedAs, own.CollectedFrom, own.CollectedByName, own.CollectedById) = Origin;
        return own;
    }

    /// <summary>
    /// A new account or a new signature lifts a block; only a new signature a revocation. An address that is not given stays as long
    /// as the holder does.
    /// </summary>
    public void Change(MandateData data)
    {
        var isSignedAnew = data.SignedOn != SignedOn;
        if (isSignedAnew)
        {
            RevokedOn = null;
        }

        if (isSignedAnew || data.Iban != Iban)
        {
            Unblock();
        }

        var address = data.HolderAddress ?? (data.AccountHolder == AccountHolder ? HolderAddress : null) ?? new();
        (HolderStreet, HolderHouseNumber, HolderPostalCode, HolderCity, HolderCountry) = address;
        Iban = data.Iban!;
        Bic = data.Bic;
        AccountHolder = data.AccountHolder!;
        SignedOn = data.SignedOn;
    }

    public void Revoke(DateOnly today)
    {
        if (RevokedOn is not null)
        {
            return;
        }

        RevokedOn = today;
        Raise(new MandateRevoked(Id));
    }

    public void Block(string returnCode)
    {
        if (BlockedBy == returnCode)
        {
            return;
        }

        BlockedBy = returnCode;
        Raise(new MandateBlocked(Id, returnCode));
    }

    public void Unblock()
    {
        if (BlockedBy is null)
        {
            return;
        }

        BlockedBy = null;
        Raise(new MandateUnblocked(Id));
    }

    /// <summary>A return has been undone. A block for another reason stays.</summary>
    public void UnblockIfBlockedBy(string returnCode)
    {
        if (BlockedBy == returnCode)
        {
            Unblock();
        }
    }

    public void RecordDebit(DateOnly on) => LastUsedOn = Dates.Later(on, LastUsedOn);

    /// <summary>Why it cannot be used for a debit due on that day.</summary>
    public Phrase? Obstacle(DateOnly day)
    {
        if (RevokedOn is { } revoked)
        {
            return Phrase.Of("The mandate was revoked on {0:d}.", revoked);
        }

        if (BlockedBy is { } code)
        {
            return Phrase.Of("The mandate is blocked after a returned debit: {0}", ReturnReason.Explain(code));
        }

        if (SignedOn is not { } signed)
        {
            return Phrase.Of("The mandate has no date of signature.");
        }

        var lapsesAfter = Dates.Later(signed, LastUsedOn).AddMonths(MonthsUntilLapse);
        return day > lapsesAfter ? Phrase.Of("The mandate has lapsed: it was not used for 36 months.") : null;
    }

    /// <summary>Whether the account is the member's own, as far as the names tell.</summary>
    public bool IsHeldBy(string memberName) => SepaText.Names(AccountHolder, memberName);
}
