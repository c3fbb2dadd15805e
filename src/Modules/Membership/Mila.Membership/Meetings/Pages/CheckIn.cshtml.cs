using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Meetings.Pages;

internal sealed class CheckInModel : MeetingPage
{
    public override Permission Permission => MeetingPermissions.Manage;

    public Paged<VoterRow> Voters { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync([FromForm] Guid memberId, [FromForm] bool isPresent) =>
        SubmitAsync(new SetPresence(Id, memberId, isPresent), _ => LocalRedirect($"{Request.UrlWith()}#voter-{memberId}"));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Voters = await AskAsync(new ListVoters(Id, Request.Paging(), Query: Request.Query["query"]));
    }
}
