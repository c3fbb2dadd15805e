namespace Mila.Payments.Banking.Pages;

internal static class PayerLinks
{
    /// <summary>Where a payer's mandate, debits and invoices are shown.</summary>
    public static string PaymentUrl(Guid id, bool isContact) => Addressee.UrlOf(id, isContact) + (isContact ? "" : "?tab=payment");

    public static string PaymentUrl(this Addressee payer) => PaymentUrl(payer.Id, payer.IsContact);
}
