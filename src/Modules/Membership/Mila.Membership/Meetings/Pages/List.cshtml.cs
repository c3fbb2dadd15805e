using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Meetings.Pages;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MeetingPermissions.Read;

    public Paged<Meeting> Meetings { get; private set; } = null!;

    protected override async Task LoadAsync() => Meetings = await AskAsync(new ListMeetings(Request.Paging()));
}
