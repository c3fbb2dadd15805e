using Mila.Membership.Privacy.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Privacy.Pages;

internal sealed class DataProtectionTab(ActorContext actors) : IMemberTab
{
    public string Key => "privacy";

    public Phrase Label => Phrase.Of("Data protection");

    public int Order => 90;

    public Permission Permission => PrivacyPermissions.Export;

    public bool AppliesTo(MemberRecord member) => PrivacyPermissions.MayExport(actors.Current, member.UserId);

    public Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        Task.FromResult(new Fragment("/Privacy/Pages/_Actions.cshtml", member));
}
