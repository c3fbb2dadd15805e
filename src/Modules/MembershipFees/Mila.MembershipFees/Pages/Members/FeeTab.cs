using MediatR;
using Mila.MembershipFees.Application.Accounts;

namespace Mila.MembershipFees.Pages.Members;

internal sealed class FeeTab(ISender sender) : IMemberTab
{
    public string Key => "fees";

    public Phrase Label => Phrase.Of("Fees");

    public int Order => 10;

    public Permission Permission => FeePermissions.Read;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        new("/Pages/Members/_FeeTab.cshtml", (await sender.Send(new GetMemberFee(member.Id), cancellation)).Value);
}
