using MediatR;
using Mila.Membership.Register.Application.Households;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Register.Pages.Households;

internal sealed class PayersNeeded(ISender sender) : IAttentionSource
{
    public Permission Permission => MemberPermissions.Manage;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var found = (await sender.Send(new ListHouseholds(new(PageSize: 1)) { NeedingPayer = true }, cancellation)).Value;
        var text = Phrase.Count(found.Total, "{0} household needs a new payer.", "{0} households need a new payer.");
        return [new(found.Total, text, found.Total == 1 ? $"/households/{found.Items[0].Id}" : "/households?needing_payer=true")];
    }
}
