using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Application;

/// <param name="From">Leaves out the items that were due before it.</param>
internal sealed record DebitChoice(DateOnly? CollectOn, DateOnly? From = null, string? Name = null);

/// <param name="Obstacle">Why these items are left out; null if they are debited.</param>
internal sealed record PlannedDebit(Addressee Payer, IReadOnlyList<OpenItem> Items, Mandate? Mandate, Phrase? Obstacle)
{
    /// <summary>Nothing but the treasurer's choice leaves them out.</summary>
    public bool IsOmitted { get; init; }

    public PaymentWay Way { get; init; }

    /// <summary>The account holder's, only where a bank outside the EEA needs it.</summary>
    public BankAddress? Address { get; init; }

    public Amendment? Amendment { get; init; }

    public Guid PayerId => Payer.Id;

    public decimal Amount => Items.Sum(item => item.Outstanding);

    public Claim Claim => new(PayerId, [.. Items.Select(item => item.Id)], Amount);

    public Itemisation Itemisation => Itemisation.Of(PayerId, Items);

    /// <summary>The payer, and whom they pay for.</summary>
    public Phrase Who => Itemisation is { NamesOthers: true } all
        ? Phrase.Of("{0} (for {1})", Payer.Name, Phrase.Join(", ", all.People.Select(person => person.Name)))
        : Phrase.Verbatim(Payer.Name);
}

/// <param name="BilledAhead">The open cycles that the run bills, also for those whom it does not debit.</param>
internal sealed record DebitPlan(
    ClubAccount Club, IReadOnlyList<PlannedDebit> Debited, IReadOnlyList<PlannedDebit> LeftOut, IReadOnlyList<OpenItem> BilledAhead)
{
    public Phrase? ShortNotice { get; init; }

    public decimal Sum => Debited.Sum(debit => debit.Amount);

    /// <summary>Payers who are meant to be debited, and whose mandate came from a list without its date.</summary>
    public int Undated => LeftOut.Count(left => left is { Way: PaymentWay.Debit, Mandate: { SignedOn: null, RevokedOn: null } });

    public Phrase? BillingAhead => BilledAhead.Count == 0
        ? null
        : Phrase.Count(
            BilledAhead.Count,
            "The run bills {0} cycle of {1:C} ahead of time.",
            "The run bills {0} cycles ahead of time, together {1:C}.",
            BilledAhead.Sum(item => item.Amount));

    /// <summary>What the run does besides debiting.</summary>
    public List<Phrase> Remarks() =>
    [
        .. new[]
        {
            BillingAhead,
            Reported(was => was.HasNewAccount, count => Phrase.Count(
                count, "{0} debit tells the payer’s bank of a new IBAN.", "{0} debits tell the payers’ banks of a new IBAN.")),
            Reported(was => was.Reference is not null, count => Phrase.Count(
                count,
                "{0} debit tells the payer’s bank of a new mandate reference.",
                "{0} debits tell the payers’ banks of a new mandate reference.")),
            Reported(was => was.HasNewCreditor, count => Phrase.Count(
                count,
                "{0} debit tells the payer’s bank of the club’s new name or creditor id.",
                "{0} debits tell the payers’ banks of the club’s new name or creditor id.")),
        }.OfType<Phrase>(),
    ];

    /// <summary>What is debited although it may be a mistake.</summary>
    public List<Phrase> Warnings() =>
    [
        .. ShortNotice is not null && Debited.Count > 0 ? new[] { ShortNotice } : [],
        .. Debited.Where(debit => debit.Payer.IsFormer)
            .Select(debit => Phrase.Of("{0} has left the club and is debited {1:C}.", debit.Payer.Name, debit.Amount)),
        .. Debited.SelectMany(debit => debit.Items).Where(item => item.IsAfterExit).Select(item => Phrase.Of(
            "{0}: the fee for {1} ({2:C}) lies after the exit, and is debited.", item.MemberName, item.Text, item.Outstanding)),
    ];

    /// <summary>All who are debited unless the treasurer leaves them out.</summary>
    public List<PayerItems> Candidates() =>
    [
        .. Debited.Concat(LeftOut.Where(left => left.IsOmitted))
            .GroupBy(debit => debit.Payer)
            .Select(parts => new PayerItems(parts.Key, [.. parts.SelectMany(part => part.Items).OldestFirst()])),
    ];

    private Phrase? Reported(Func<Amendment, bool> isOfKind, Func<int, Phrase> words) =>
        Debited.Count(debit => debit.Amendment is { } amendment && isOfKind(amendment)) is > 0 and var count ? words(count) : null;
}
