namespace Mila.MembershipFees.Ledger.Domain;

internal static class LedgerErrors
{
    public static Error CycleNotFound { get; } = Error.NotFound(Phrase.Of("There is no such fee cycle."));

    public static Error ChargeNotFound { get; } = Error.NotFound(Phrase.Of("There is no such charge."));

    public static Error PaidChargeStays { get; } = Error.Conflict(
        "charge_paid", Phrase.Of("A paid charge stays as it is. Reopen it first."));

    public static Error NotInvoiceable { get; } =
        Error.Conflict("items_changed", Phrase.Of("Some of these items have been paid, suspended or invoiced meanwhile."));

    public static Error PayerDeleted { get; } = Error.Conflict(
        "member_deleted", Phrase.Of("The member has been deleted, so nothing can be booked for them."));

    public static Error AlreadyReversed { get; } =
        Error.Conflict("already_reversed", Phrase.Of("This payment has been taken back already."));

    public static Error CreditPaidOut { get; } =
        Error.Conflict("credit_paid_out", Phrase.Of("Part of this payment has been paid back to the member. Take that back first."));

    public static Error CreditChanged { get; } = Error.Conflict("credit_changed", Phrase.Of("The credit has changed meanwhile."));

    public static Error NothingToPay { get; } =
        Error.Conflict("nothing_to_pay", Phrase.Of("A cycle of {0:C} counts as paid. Give it an amount instead.", 0m));

    public static Error ItemHasPayments { get; } =
        Error.Conflict("has_payments", Phrase.Of("What has payments cannot be deleted. Reopen it or take its payments back first."));

    public static Error PaidKeepsAmount { get; } =
        new(ErrorKind.Conflict, "cycle_paid", Phrase.Of("A paid cycle keeps its amount. Reopen it first."), "amount");

    public static Error ClaimChanged { get; } = Error.Conflict(
        "cycles_changed", Phrase.Of("Some of these fees have been paid, changed or put into another debit run meanwhile."));

    public static Error CollectedItemGone { get; } = Error.Conflict("collected_item_gone", Phrase.Of(
        "A fee that this run collected no longer exists, as after a merge of members, so the run stays booked. "
        + "You can still take back single payments on the members’ pages."));

    public static Error BelowPaid(decimal paid) =>
        Error.Invalid("amount", "below_paid", Phrase.Of("{0:C} has been paid already; the amount cannot be less.", paid));

    public static Error Reserved(Item item) => Error.Conflict(
        "cycle_reserved",
        Phrase.Of("This fee is being collected in the debit run “{0}”. Book or cancel that run first.", item.ReservedFor));

    public static Error Invoiced(Item item) => Error.Conflict(
        "item_invoiced", Phrase.Of("This is on the invoice {0}, which never changes. Cancel that invoice first.", item.InvoiceNumber));

    public static Error HasPayments(BilledMember person) => Error.Conflict(
        "has_payments",
        person.IsContact
            ? Phrase.Of("{0} has credit and cannot be deleted. Note it as paid back first.", person.MemberName)
            : Phrase.Of(
                "{0} has payments and cannot be deleted. Set an exit date, erase the personal data, or reopen the paid cycles first.",
                person.MemberName));
}
