using Mila.Membership.Joining.Application;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Joining.Pages;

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
