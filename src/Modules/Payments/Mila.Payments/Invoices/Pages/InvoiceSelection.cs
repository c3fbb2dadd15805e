namespace Mila.Payments.Invoices.Pages;

internal sealed class InvoiceSelection : ISelectionAction
{
    public SelectionAction Action => new(45, Phrase.Of("Invoices"), "/invoices/new", "file-invoice", PaymentPermissions.Collect);
}
