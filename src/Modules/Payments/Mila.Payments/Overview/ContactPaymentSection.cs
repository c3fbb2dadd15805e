using MediatR;

namespace Mila.Payments.Overview;

internal sealed class ContactPaymentSection(ISender sender) : IContactSection
{
    public int Order => 20;

    public Permission Permission => PaymentPermissions.ReadAll;

    public async Task<Fragment?> LoadAsync(Addressee contact, CancellationToken cancellation) =>
        new("/Overview/_PaymentTab.cshtml", (await sender.Send(new GetContactPayments(contact.Id), cancellation)).Value);
}
