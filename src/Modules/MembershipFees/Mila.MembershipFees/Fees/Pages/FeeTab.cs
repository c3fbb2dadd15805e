using MediatR;
using Mila.MembershipFees.Fees.Application;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class FeeTab(ISender sender) : IMemberTab
{
    public string Key => "fees";

    public Phrase Label => Phrase.Of("Fees");

    public int Order => 10;

    public Permission Permission => FeePermissions.Read;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        new("/Fees/Pages/_FeeTab.cshtml", (await sender.Send(new GetMemberFee(member.Id), cancellation)).Value);
}
