namespace Mila.Payments.Invoices.Domain;

internal sealed record InvoiceIssued(Guid PayerId, string Number, decimal Sum, bool ByMail) : IDomainEvent;

internal sealed record InvoiceCancelled(Guid PayerId, string Number, string CreditNoteNumber) : IDomainEvent;

/// <summary>An invoice, or the credit note that cancels one. Neither is ever changed or deleted.</summary>
internal sealed class Invoice : Aggregate
{
    private Invoice()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such invoice."));

    public Guid Id { get; private init; } = Ids.Next();

    /// <summary>Shared by those that were made together, whose letters are printed together.</summary>
    public Guid BatchId { get; private init; }

    public int Year { get; private init; }

    public int Sequence { get; private init; }

    public string Number { get; private init; } = "";

    public Guid PayerId { get; private init; }

    public DateOnly IssuedOn { get; private init; }

    /// <summary>What was open. Negative for a credit note.</summary>
    public decimal Sum { get; private init; }

    public bool ByMail { get; private init; }

    /// <summary>Of a credit note: the invoice that it cancels.</summary>
    public Guid? CancelsId { get; private init; }

    /// <summary>Of a cancelled invoice: its credit note.</summary>
    public Guid? CancelledById { get; private set; }

    public bool IsCreditNote => CancelsId is not null;

    public bool CanBeCancelled => !IsCreditNote && CancelledById is null;

    public Phrase Title => IsCreditNote ? Phrase.Of("Credit note {0}", Number) : Phrase.Of("Invoice {0}", Number);

    public string FileName => $"{Number}.pdf";

    public static Invoice Issue(InvoiceNumber number, Guid batchId, Guid payerId, decimal sum, DateOnly today, bool byMail)
    {
        var invoice = new Invoice
        {
            BatchId = batchId,
            Year = number.Year,
            Sequence = number.Sequence,
            Number = $"{number}",
            PayerId = payerId,
            IssuedOn = today,
            Sum = sum,
            ByMail = byMail,
        };
        invoice.Raise(new InvoiceIssued(payerId, invoice.Number, sum, byMail));
        return invoice;
    }

    /// <returns>The credit note.</returns>
    public Result<Invoice> Cancel(InvoiceNumber number, DateOnly today, bool byMail)
    {
        if (IsCreditNote)
        {
            return Error.Conflict("is_credit_note", Phrase.Of("A credit note cannot be cancelled. Make a new invoice instead."));
        }

        if (CancelledById is not null)
        {
            return Error.Conflict("already_cancelled", Phrase.Of("Invoice {0} has been cancelled already.", Number));
        }

        var creditNote = new Invoice
        {
            BatchId = Ids.Next(),
            Year = number.Year,
            Sequence = number.Sequence,
            Number = $"{number}",
            PayerId = PayerId,
            IssuedOn = today,
            Sum = -Sum,
            ByMail = byMail,
            CancelsId = Id,
        };
        CancelledById = creditNote.Id;
        Raise(new InvoiceCancelled(PayerId, Number, creditNote.Number));
        return creditNote;
    }
}
