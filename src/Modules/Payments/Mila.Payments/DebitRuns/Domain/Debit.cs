using MediatR;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Domain;

internal enum DebitStatus
{
    Pending,
    Collected,
    Returned,
    Cancelled,

    /// <summary>Its whole payment was taken back by hand.</summary>
    TakenBack,
}

internal enum DebitStep
{
    Ordered,
    Collected,
    Reopened,
    Cancelled,
    Returned,
    ReturnUndone,
    TakenBack,
    BookedAgain,
}

/// <param name="Amount">The debit's; for a taking back, what was taken.</param>
internal sealed record DebitChanged(Guid DebitId, Guid PayerId, DebitStep Step, decimal Amount, string? ReturnCode) : IDomainEvent;

/// <summary>One payer's open items in one run.</summary>
internal sealed class Debit : Aggregate
{
    private Debit()
    {
    }

    public static Error Outdated { get; } = Error.Conflict("debit_changed", Phrase.Of("This debit has been dealt with meanwhile."));

    public Guid Id { get; private init; }

    public Guid RunId { get; private init; }

    public Guid PayerId { get; private init; }

    public Guid MandateId { get; private init; }

    public string MandateReference { get; private init; } = "";

    /// <summary>The account that the file names. Once forgotten it is null, or empty if it was no longer its mandate's.</summary>
    public string? Iban { get; private init; }

    /// <summary>What the bank quotes when it credits or returns this debit.</summary>
    public string EndToEndId { get; private init; } = "";

    public decimal Amount { get; private init; }

    public Guid[] ItemIds { get; private init; } = [];

    public DebitStatus Status { get; private set; }

    /// <summary>Of its latest payment in the ledger.</summary>
    public Guid? ReceiptId { get; private set; }

    public DateOnly? BookedOn { get; private set; }

    /// <summary>The part of its payment that was taken back by hand.</summary>
    public decimal TakenBackAmount { get; private set; }

    public string? ReturnCode { get; private set; }

    /// <summary>What the banks took for the return. It is no part of the fee, and the club's cost unless it is passed on.</summary>
    public decimal Charge { get; private set; }

    /// <summary>Of the charge that passed it on. It outlasts an undone return, since a charge that has been paid stays.</summary>
    public Guid? PassedOnAs { get; private set; }

    /// <summary>The bank collected it although its run was cancelled here, so its items are not reserved for it.</summary>
    public bool WasCancelled { get; private set; }

    public Claim Claim => new(PayerId, ItemIds, Amount);

    /// <summary>The bank has been given it, and has not returned it.</summary>
    public bool CanBeReturned => Status is DebitStatus.Pending or DebitStatus.Collected or DebitStatus.TakenBack;

    public bool HasBankCharge => Status == DebitStatus.Returned && Charge > 0;

    public static Debit Order(Guid runId, string endToEndId, Claim claim, Mandate mandate)
    {
        var debit = new Debit
        {
            Id = Ids.Next(),
            RunId = runId,
            PayerId = claim.PayerId,
            MandateId = mandate.Id,
            MandateReference = mandate.Reference,
            Iban = mandate.Iban,
            EndToEndId = endToEndId,
            Amount = claim.Sum,
            ItemIds = [.. claim.ItemIds],
        };
        debit.Tell(DebitStep.Ordered);
        return debit;
    }

    /// <summary>Its latest payment, for the ledger.</summary>
    public IncomingMoney ToPayment(bool endsReservation) => new(
        ReceiptId!.Value, PayerId, Amount - TakenBackAmount, BookedOn!.Value, PaymentMethod.DirectDebit, ItemIds, endsReservation);

    public Result<Unit> Collect(DateOnly on)
    {
        if (Status != DebitStatus.Pending)
        {
            return Outdated;
        }

        Status = DebitStatus.Collected;
        ReceiptId = Ids.Next();
        BookedOn = on;
        Tell(DebitStep.Collected);
        return Result.Done;
    }

    public Result<Unit> CollectAlthoughCancelled(DateOnly on)
    {
        if (Status != DebitStatus.Cancelled)
        {
            return Outdated;
        }

        (Status, WasCancelled) = (DebitStatus.Pending, true);
        return Collect(on);
    }

    public Result<Unit> Cancel()
    {
        if (Status != DebitStatus.Pending)
        {
            return Outdated;
        }

        Status = DebitStatus.Cancelled;
        Tell(DebitStep.Cancelled);
        return Result.Done;
    }

    /// <returns>The payment that the ledger has to take back.</returns>
    public Result<CollectedClaim> Reopen()
    {
        if (Status != DebitStatus.Collected)
        {
            return Outdated;
        }

        var collected = new CollectedClaim(Claim, ReceiptId!.Value);
        Status = WasCancelled ? DebitStatus.Cancelled : DebitStatus.Pending;
        ReceiptId = null;
        BookedOn = null;
        TakenBackAmount = 0;
        Tell(DebitStep.Reopened);
        return collected;
    }

    /// <summary>A pending debit is collected first, so that the payment history shows both.</summary>
    public Result<Unit> Return(string code, decimal charge)
    {
        if (Status is not (DebitStatus.Collected or DebitStatus.TakenBack))
        {
            return Outdated;
        }

        Status = DebitStatus.Returned;
        ReturnCode = code;
        Charge = charge;
        Tell(DebitStep.Returned);
        return Result.Done;
    }

    /// <summary>Has a member owe the banks' charge.</summary>
    public Result<CausedCharge> PassOnCharge(Guid memberId, DateOnly today)
    {
        if (!HasBankCharge)
        {
            return Outdated;
        }

        PassedOnAs = Ids.Next();
        return new CausedCharge(PassedOnAs.Value, memberId, ChargeCause.ReturnedDebit, Charge, today);
    }

    /// <summary>Puts it back as it was before the return.</summary>
    public Result<Unit> UndoReturn()
    {
        if (Status != DebitStatus.Returned)
        {
            return Outdated;
        }

        Status = TakenBackAmount == Amount ? DebitStatus.TakenBack : DebitStatus.Collected;
        ReceiptId = Ids.Next();
        ReturnCode = null;
        Charge = 0;
        Tell(DebitStep.ReturnUndone);
        return Result.Done;
    }

    /// <param name="left">What reversals have left of its payment.</param>
    /// <returns>How much has been taken back since it was last told.</returns>
    public decimal FollowPayment(decimal left)
    {
        var taken = Amount - TakenBackAmount - left;
        if (Status != DebitStatus.Collected || taken <= 0)
        {
            return 0;
        }

        TakenBackAmount += taken;
        Status = left == 0 ? DebitStatus.TakenBack : DebitStatus.Collected;
        Raise(new DebitChanged(Id, PayerId, DebitStep.TakenBack, taken, ReturnCode));
        return taken;
    }

    /// <summary>Its payment was taken back by mistake.</summary>
    public Result<Unit> BookAgain()
    {
        if (Status != DebitStatus.TakenBack)
        {
            return Outdated;
        }

        Status = DebitStatus.Collected;
        ReceiptId = Ids.Next();
        TakenBackAmount = 0;
        Tell(DebitStep.BookedAgain);
        return Result.Done;
    }

    private void Tell(DebitStep step) => Raise(new DebitChanged(Id, PayerId, step, Amount, ReturnCode));
}
