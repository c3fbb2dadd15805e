using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>The debits that a statement's lines may speak of.</summary>
internal sealed class KnownDebits(List<DebitRun> runs, List<Debit> debits, MandateIndex mandates)
{
    private readonly Dictionary<Guid, DebitRun> _runs = runs.ToDictionary(run => run.Id);
    private readonly Dictionary<string, DebitRun> _runsByOwnId = runs.ToDictionary(run => OwnId.Of(run.MessageId));
    private readonly Dictionary<string, Debit> _byOwnId = debits.ToDictionary(debit => OwnId.Of(debit.EndToEndId));
    private readonly ILookup<Guid, Debit> _byRun = debits.ToLookup(debit => debit.RunId);
    private readonly ILookup<Guid, Debit> _byPayer = debits.ToLookup(debit => debit.PayerId);
    private readonly ILookup<string?, Debit> _byIban = debits.ToLookup(debit => debit.Iban);
    private readonly ILookup<string, Debit> _byReference = debits.ToLookup(debit => debit.MandateReference.ToUpperInvariant());

    public IReadOnlyList<DebitRun> Runs => runs;

    public DebitRun RunOf(Debit debit) => _runs[debit.RunId];

    public List<Debit> Of(DebitRun run) => [.. _byRun[run.Id]];

    public Debit? DebitNamedIn(BankPayment payment) => _byOwnId.GetValueOrDefault(OwnId.In(payment) ?? "");

    public DebitRun? RunNamedIn(BankPayment payment) =>
        OwnId.In(payment) is { } id ? _runsByOwnId.GetValueOrDefault(OwnId.RunOf(id)) : null;

    /// <summary>By the reference that each was collected under, which its payer may have changed since.</summary>
    public List<Debit> UnderMandateOf(BankPayment payment) =>
        [.. MandateIndex.KeysIn(payment).Distinct().SelectMany(key => _byReference[key])];

    /// <summary>A debit that does not know its account goes by its payer's present one.</summary>
    public List<Debit> FromAccountOf(BankPayment payment) => payment.Iban is null
        ? []
        : [.. _byIban[payment.Iban], .. mandates.ByIban(payment).SelectMany(id => _byPayer[id]).Where(debit => debit.Iban is null)];
}
