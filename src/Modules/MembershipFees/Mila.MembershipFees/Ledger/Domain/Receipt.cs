namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>Money that has come in.</summary>
internal sealed record Receipt(decimal Amount, DateOnly On, PaymentMethod Method, string? Note = null)
{
    /// <summary>The ways in which money comes in.</summary>
    public static IReadOnlyList<PaymentMethod> Methods { get; } =
        [PaymentMethod.Transfer, PaymentMethod.Cash, PaymentMethod.DirectDebit, PaymentMethod.Other];

    public Guid Id { get; init; } = Ids.Next();

    /// <summary>Why it cannot be booked, if so.</summary>
    public Error? FaultOn(DateOnly today)
    {
        if (Amount == 0)
        {
            return Error.Invalid("amount", "zero_amount", Phrase.Of("A payment needs an amount above zero."));
        }

        if (!Methods.Contains(Method))
        {
            return FieldErrors.NotOneOf("method", Method.WireName(), [.. Methods.Select(method => method.WireName())]);
        }

        if (Note?.Length > Payment.MaxNoteLength)
        {
            return FieldErrors.TooLong("note", Payment.MaxNoteLength);
        }

        if (On > today)
        {
            return Error.Invalid("paid_on", "payment_in_future", Phrase.Of("The payment date {0:d} lies in the future.", On));
        }

        var amount = Money.Check(Amount);
        return amount.Failed ? amount.Errors[0] : Dates.Implausible(On, "paid_on");
    }
}
