using MediatR;
using Mila.Membership.Offices.Application;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Offices.Pages;

internal sealed record MemberOffices(Guid MemberId, IReadOnlyList<HeldOffice> Offices);

internal sealed class OfficeTab(ISender sender, ActorContext actors) : IMemberTab
{
    public string Key => "offices";

    public Phrase Label => Phrase.Of("Offices and honours");

    public int Order => 45;

    public Permission Permission => OfficePermissions.Read;

    public bool AppliesTo(MemberRecord member) => !member.Data.IsErased;

    // Those who may add one get the tab on every member, once the club has its first.
    public async Task<bool> IsOfUseAsync(MemberRecord member, CancellationToken cancellation) =>
        (await sender.Send(new HasOffices(actors.May(OfficePermissions.Manage) ? null : member.Id), cancellation)).Value;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) => new(
        "/Offices/Pages/_OfficeTab.cshtml",
        new MemberOffices(member.Id, (await sender.Send(new ListOfficesOfMember(member.Id), cancellation)).Value));
}
