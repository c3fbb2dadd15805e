using Mila.Membership.Application.Joining;
using Mila.Membership.Domain.Joining;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Pages.Joining;

internal sealed class RequestsModel : MilaPage
{
    public override Permission Permission => JoinPermissions.Decide;

    public bool ShowsDecided => Request.Query["status"] == "decided";

    public Paged<JoinRequest> Requests { get; private set; } = null!;

    public static (Phrase Label, Tone Tone) Badge(JoinStatus status) => status switch
    {
        JoinStatus.Approved => (Phrase.Of("Approved"), Tone.Success),
        JoinStatus.Rejected => (Phrase.Of("Turned down"), Tone.Neutral),
        _ => (Phrase.Of("Undecided"), Tone.Info),
    };

    protected override async Task LoadAsync() => Requests = await AskAsync(new ListJoinRequests(ShowsDecided, Request.Paging()));
}
