using MediatR;
using Mila.Membership.Joining.Application;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Joining.Pages;

internal sealed class JoiningNavigation(ISender sender) : IMenuSource, IAttentionSource
{
    public Permission Permission => JoinPermissions.Decide;

    public IEnumerable<MenuItem> Items =>
    [
        new(MenuArea.Main, 17, Phrase.Of("Join requests"), "/join-requests", "user-plus", JoinPermissions.Decide),
        new(MenuArea.Settings, 17, Phrase.Of("Join form"), "/settings/join-form", "forms", SettingsPermissions.Manage),
    ];

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var open = (await sender.Send(new ListJoinRequests(Decided: false, new(PageSize: 1)), cancellation)).Value.Total;
        return
        [
            new(
                open,
                Phrase.Count(open, "{0} join request waits for a decision", "{0} join requests wait for a decision"),
                "/join-requests",
                Tone.Info),
        ];
    }
}
