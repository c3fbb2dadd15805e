using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Meetings.Pages;

/// <summary>A page about one meeting.</summary>
internal abstract class MeetingPage : MilaPage
{
    public override Permission Permission => MeetingPermissions.Read;

    [FromRoute]
    public Guid Id { get; set; }

    public MeetingView View { get; private set; } = null!;

    public Meeting Meeting => View.Meeting;

    public string Address => $"/meetings/{Id}";

    public bool MayChange => Actor.May(MeetingPermissions.Manage) && !Meeting.IsClosed;

    protected override async Task LoadAsync() => View = await AskAsync(new GetMeeting(Id));
}
