namespace Mila.Payments.Mandates.Pages;

internal sealed class MandateModel(ClubClock clock) : MandatePage(clock, ofContact: false)
{
    public override Permission Permission => PaymentPermissions.WriteMandates;
}
