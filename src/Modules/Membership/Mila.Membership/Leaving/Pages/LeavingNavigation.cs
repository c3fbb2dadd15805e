using MediatR;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Leaving.Pages;

internal sealed class LeavingNavigation(ISender sender) : IMenuSource, IAttentionSource
{
    public Permission Permission => LeavingPermissions.Confirm;

    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Settings, 18, Phrase.Of("Notice"), "/settings/notice", "door-exit", SettingsPermissions.Manage)];

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var count = (await sender.Send(new CountWaitingNotices(), cancellation)).Value;
        var text = Phrase.Count(count, "{0} notice waits to be confirmed", "{0} notices wait to be confirmed");
        return [new(count, text, "/members/notices", Tone.Info)];
    }
}
