using Mila.Membership.Listing.Application.Selections;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Listing.Pages.Selection;

internal sealed class AddressesModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadMany;

    public MemberSelection Selection { get; private set; } = null!;

    public AddressList Addresses { get; private set; } = null!;

    public async Task OnGetAsync(Guid selection)
    {
        Selection = await AskAsync(new GetSelection(selection));
        Addresses = await AskAsync(new GetAddresses(Selection.MemberIds));
    }
}
