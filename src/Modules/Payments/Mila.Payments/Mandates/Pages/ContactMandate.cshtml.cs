namespace Mila.Payments.Mandates.Pages;

internal sealed class ContactMandateModel(ClubClock clock) : MandatePage(clock, ofContact: true)
{
    public override Permission Permission => PaymentPermissions.Collect;
}
