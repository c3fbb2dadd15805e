using Mila.Membership.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Pages.DataProtection;

internal sealed class DataProtectionTab(ActorContext actors) : IMemberTab
{
    public string Key => "privacy";

    public Phrase Label => Phrase.Of("Data protection");

    public int Order => 90;

    public Permission Permission => Privacy.Export;

    public bool AppliesTo(MemberRecord member) => Privacy.MayExport(actors.Current, member.UserId);

    public Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        Task.FromResult(new Fragment("/Pages/DataProtection/_Actions.cshtml", member));
}
