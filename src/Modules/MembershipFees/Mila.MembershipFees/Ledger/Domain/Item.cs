namespace Mila.MembershipFees.Ledger.Domain;

internal enum ItemKind
{
    Cycle,
    Charge,
}

/// <summary>Something owed. It changes only through its <see cref="PayerLedger"/>.</summary>
internal abstract class Item : IOwed
{
    public const int MaxNotesLength = 1000;

    public Guid Id { get; protected init; }

    public ItemKind Kind { get; protected init; }

    public Guid MemberId { get; protected init; }

    public DateOnly DueOn { get; protected set; }

    public decimal Amount { get; private set; }

    public decimal PaidAmount { get; private set; }

    /// <summary>The date of the latest payment.</summary>
    public DateOnly? PaidOn { get; private set; }

    public ItemStatus Status { get; private set; }

    public string? Notes { get; private set; }

    /// <summary>
    /// It has had a payment, a suspension, a hand edit, a note, a reminder, an invoice or a debit run that was not cancelled.
    /// Mila never removes such an item by itself.
    /// </summary>
    public bool IsTouched { get; private set; }

    /// <summary>Cancelling the run leaves it untouched again.</summary>
    public bool IsTouchedOnlyByRun { get; private set; }

    /// <summary>The member list said that it was paid. It has no payment lines, so it is no income.</summary>
    public bool IsPaidBeforeMove { get; private set; }

    /// <summary>Of the invoice that has frozen it.</summary>
    public string? InvoiceNumber { get; private set; }

    /// <summary>The name of the open debit run that is collecting it.</summary>
    public string? ReservedFor { get; private set; }

    /// <summary>What the history calls it.</summary>
    public abstract Phrase Title { get; }

    /// <summary>How the amount came about, if there is anything to say.</summary>
    public abstract Phrase? Explanation { get; }

    public ItemState State => new(Amount, Status, Notes);

    public decimal Outstanding => IsPaidBeforeMove ? 0 : Amount - PaidAmount;

    public bool IsOpen => Status == OpenItems.Status;

    public bool IsReserved => ReservedFor is not null;

    public bool IsInvoiced => InvoiceNumber is not null;

    public bool IsPayable => IsOpen && !IsReserved;

    /// <summary>Why what it says must stay as it is, if so.</summary>
    public Error? ObjectionToChange()
    {
        if (IsReserved)
        {
            return LedgerErrors.Reserved(this);
        }

        return IsInvoiced ? LedgerErrors.Invoiced(this) : null;
    }

    public Error? ObjectionToDeletion() => ObjectionToChange() ?? (PaidAmount != 0 ? LedgerErrors.ItemHasPayments : null);

    /// <summary>Why it cannot take this amount and these notes, if so.</summary>
    public Error? ObjectionToEdit(decimal amount, string? notes)
    {
        if (notes?.Length > MaxNotesLength)
        {
            return FieldErrors.TooLong("notes", MaxNotesLength);
        }

        if (IsReserved && (amount != Amount || notes != Notes))
        {
            return LedgerErrors.Reserved(this);
        }

        if (IsInvoiced && amount != Amount)
        {
            return LedgerErrors.Invoiced(this);
        }

        if (amount != Amount && Status == ItemStatus.Paid && PaidAmount > 0)
        {
            return LedgerErrors.PaidKeepsAmount;
        }

        return amount < PaidAmount ? LedgerErrors.BelowPaid(PaidAmount) : null;
    }

    public void Edit(decimal amount, string? notes)
    {
        Notes = notes;
        Touch();
        if (amount != Amount)
        {
            SetAmountByHand(amount);
        }
    }

    /// <summary>A copy to show to a member. Only a cycle's note is meant for them, as its field says; a run's name is not.</summary>
    public Item WithoutStaffTexts()
    {
        var copy = (Item)MemberwiseClone();
        (copy.Notes, copy.ReservedFor) = (Kind == ItemKind.Cycle ? Notes : null, IsReserved ? "…" : null);
        return copy;
    }

    public void MoveDue(DateOnly dueOn) => DueOn = dueOn;

    /// <param name="amount">Negative takes a payment back.</param>
    public void Pay(decimal amount, DateOnly on)
    {
        PaidAmount += amount;
        Touch();
        if (PaidAmount == 0)
        {
            PaidOn = null;
        }
        else if (amount > 0)
        {
            PaidOn = Dates.Later(on, PaidOn);
        }

        UpdateStatus();
    }

    public void SetPaidBeforeMove(bool isPaid)
    {
        IsPaidBeforeMove = isPaid;
        UpdateStatus();
    }

    public void Suspend()
    {
        IsPaidBeforeMove = false;
        Status = ItemStatus.Suspended;
        Touch();
    }

    public void Resume()
    {
        if (IsPaidBeforeMove)
        {
            IsPaidBeforeMove = false;
            Touch();
        }

        Status = ItemStatus.Unpaid;
        UpdateStatus();
    }

    public void Reserve(string runName)
    {
        ReservedFor = runName;
        IsTouchedOnlyByRun = !IsTouched;
        IsTouched = true;
    }

    public void Release()
    {
        ReservedFor = null;
        IsTouched = IsTouched && !IsTouchedOnlyByRun;
        IsTouchedOnlyByRun = false;
    }

    public void Freeze(string invoiceNumber)
    {
        InvoiceNumber = invoiceNumber;
        Touch();
    }

    public void Thaw() => InvoiceNumber = null;

    public void Touch()
    {
        IsTouched = true;
        IsTouchedOnlyByRun = false;
    }

    protected abstract void SetAmountByHand(decimal amount);

    protected void SetAmount(decimal amount)
    {
        Amount = amount;
        UpdateStatus();
    }

    private void UpdateStatus()
    {
        if (Status != ItemStatus.Suspended)
        {
            Status = Outstanding > 0 ? ItemStatus.Unpaid : ItemStatus.Paid;
        }
    }
}
