using Mila.Payments.Banking.Domain;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Application;

/// <param name="From">Leaves out the items that were due before it.</param>
internal sealed record DebitChoice(DateOnly? CollectOn, DateOnly? From = null, string? Name = null);

/// <param name="Obstacle">Why these items are left out; null if they are debited.</param>
internal sealed record PlannedDebit(Addressee Payer, IReadOnlyList<OpenItem> Items, Mandate? Mandate, Phrase? Obstacle)
{
    /// <summary>Nothing but the treasurer's choice leaves them out.</summary>
    public bool IsOmitted { get; init; }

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
    public decimal Sum => Debited.Sum(debit => debit.Amount);

    public Phrase? BillingAhead => BilledAhead.Count == 0
        ? null
        : Phrase.Count(
            BilledAhead.Count,
            "The run bills {0} cycle of {1:C} ahead of time.",
            "The run bills {0} cycles ahead of time, together {1:C}.",
            BilledAhead.Sum(item => item.Amount));

    /// <summary>What is debited although it may be a mistake.</summary>
    public List<Phrase> Warnings() =>
    [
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
}
