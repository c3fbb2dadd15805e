using MediatR;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Meetings.Pages;

internal sealed class MeetingNavigation(SettingsStore settings, ISender sender, ClubClock clock) : IMenuSource, IAttentionSource
{
    public Permission Permission => MeetingPermissions.Manage;

    // A club plans its first meeting from the mailings. The page that says the database is away has a menu, and no settings.
    public IEnumerable<MenuItem> Items => settings.IsLoaded && settings.Get(MeetingSettings.InMenu)
        ? [new(MenuArea.Main, 75, Phrase.Of("Meetings"), "/meetings", "gavel", MeetingPermissions.Read)]
        : [];

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation) =>
        [.. (await sender.Send(new ListMeetingsUnderWay(), cancellation)).Value.Select(AttentionFor)];

    private Attention AttentionFor(Meeting meeting) => meeting.Day == clock.Today
        ? new(1, Phrase.Of("“{0}” is today: check members in", meeting.Title), $"/meetings/{meeting.Id}/check-in", Tone.Info)
        : new(1, Phrase.Of("“{0}” is over and not yet closed", meeting.Title), $"/meetings/{meeting.Id}", Tone.Info);
}
