using MediatR;
using Mila.MembershipFees.Fees.Application;

namespace Mila.MembershipFees.Fees.Pages;

/// <summary>What a contact owes for others, and their credit.</summary>
internal sealed class ContactLedgerSection(ISender sender) : IContactSection
{
    public int Order => 10;

    public Permission Permission => FeePermissions.ReadAll;

    public async Task<Fragment?> LoadAsync(Addressee contact, CancellationToken cancellation)
    {
        var view = (await sender.Send(new GetLedger(contact.Id), cancellation)).Value;
        return view.Ledger is { Items.Count: 0, Payments.Count: 0 } ? null : new("/Fees/Pages/_ContactLedger.cshtml", view);
    }
}
