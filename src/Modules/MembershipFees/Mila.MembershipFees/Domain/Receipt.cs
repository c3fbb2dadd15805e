namespace Mila.MembershipFees.Domain;

/// <summary>Money that has come in.</summary>
internal sealed record Receipt(decimal Amount, DateOnly On, PaymentMethod Method, string? Note = null)
{
    public Guid Id { get; init; } = Ids.Next();

    /// <summary>Why it cannot be booked, if so.</summary>
    public Error? FaultOn(DateOnly today) => this switch
    {
        { Amount: 0 } => Error.Invalid("amount", "zero_amount", Phrase.Of("A payment needs an amount above zero.")),
        { Method: PaymentMethod.Credit } => FieldErrors.NotOneOf("method", "credit", WireNames.All<PaymentMethod>().SkipLast(1)),
        { Note.Length: > Payment.MaxNoteLength } => FieldErrors.TooLong("note", Payment.MaxNoteLength),
        _ when On > today => Error.Invalid("paid_on", "payment_in_future", Phrase.Of("The payment date {0:d} lies in the future.", On)),
        _ when Money.Check(Amount).Errors is [var wrong] => wrong,
        _ => Dates.Implausible(On, "paid_on"),
    };
}
