using MediatR;
using Mila.Membership.Heads.Application;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Heads.Pages;

internal sealed class LedGroupsCard(ISender sender, ActorContext actors) : IStartCard
{
    public Permission Permission => HeadPermissions.Lead;

    public int Order => 5;

    public async Task<Fragment?> LoadAsync(CancellationToken cancellation) => HeadPermissions.IsHead(actors.Current)
        ? new("/Heads/Pages/_LedGroupsCard.cshtml", (await sender.Send(new ListGroups(), cancellation)).Value)
        : null;
}

internal sealed class LedPlacesSection(ISender sender, ActorContext actors) : IMemberSection
{
    public Permission Permission => HeadPermissions.Lead;

    public int Order => 10;

    public async Task<Fragment?> LoadAsync(MemberRecord member, CancellationToken cancellation) => HeadPermissions.IsHead(actors.Current)
        ? new("/Heads/Pages/_LedPlaces.cshtml", (await sender.Send(new ListLedPlaces(member.Id), cancellation)).Value)
        : null;
}

internal sealed class WaitingProposals(ISender sender) : IAttentionSource
{
    public Permission Permission => MemberPermissions.ManageGroups;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var count = (await sender.Send(new CountProposals(), cancellation)).Value;
        var text = Phrase.Count(count, "{0} proposal for a group waits for a decision", "{0} proposals for groups wait for a decision");
        return [new(count, text, "/groups/proposals", Tone.Info)];
    }
}
