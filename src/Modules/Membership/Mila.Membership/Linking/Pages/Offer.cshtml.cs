using Mila.Accounts.Contracts;
using Mila.Membership.Linking.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Linking.Pages;

/// <summary>The picker's list, without a page around it.</summary>
internal sealed class OfferModel : MilaPage
{
    public override Permission Permission => AccountPermissions.ManageUsers;

    public MemberOffer Offer { get; private set; } = null!;

    protected override async Task LoadAsync() => Offer = await AskAsync(new OfferMembers(Request.Query["query"], Request.Query["email"]));
}
