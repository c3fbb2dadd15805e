namespace Mila.Payments.Contracts;

public static class PaymentPermissions
{
    public static Permission ReadMember { get; } = new("payments.read", OwnData: Scope.Linked, ReadOnly: Scope.All, NormalUser: Scope.All);

    public static Permission ReadAll { get; } = Permission.ForStaff("payments.read_all");

    /// <summary>Debit runs, statements, reminders and invoices.</summary>
    public static Permission Collect { get; } = Permission.ForWritingStaff("payments.collect");

    /// <summary>Read statements, and the reminders that went out.</summary>
    public static Permission Inspect { get; } = Permission.ForWritingStaff("payments.inspect") with { Auditor = Scope.All };

    public static Permission WriteMandates { get; } = new("mandates.write", OwnData: Scope.Linked, NormalUser: Scope.All);

    /// <summary>Change a mandate that pays for several members, or put a member on another's mandate.</summary>
    public static Permission WriteSharedMandates { get; } = Permission.ForWritingStaff("mandates.write_shared");

    /// <summary>The PDF of an invoice to someone who has been erased, which is kept only for the tax office.</summary>
    public static Permission ReadRetainedInvoices { get; } = Permission.ForAdmins("invoices.read_retained");

    public static Permission ReadFullIbans { get; } = new("mandates.read_iban", OwnData: Scope.Linked, NormalUser: Scope.All);
}
