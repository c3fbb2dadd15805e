using MediatR;

namespace Mila.Payments.Overview;

internal sealed class PaymentTab(ISender sender) : IMemberTab
{
    public string Key => "payment";

    public Phrase Label => Phrase.Of("Payment");

    public int Order => 20;

    public Permission Permission => PaymentPermissions.ReadMember;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        new("/Overview/_PaymentTab.cshtml", (await sender.Send(new GetMemberPayments(member.Id), cancellation)).Value);
}
