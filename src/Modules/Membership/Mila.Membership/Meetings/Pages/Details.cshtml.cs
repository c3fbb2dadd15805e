using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Meetings.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Meetings.Pages;

internal sealed class DetailsModel : MeetingPage
{
    public async Task<IActionResult> OnGetListAsync() => new DownloadResult(await AskAsync(new PrintVoters(Id)));

    public Task<IActionResult> OnPostInviteAsync() => SubmitAsync(new DraftInvitation(Id), id => LocalRedirect($"/mailings/write/{id}"));

    public Task<IActionResult> OnPostCloseAsync() => ConfirmAsync(
        new Question(
            Phrase.Of("Close the meeting?"),
            Phrase.Of("Close the meeting"),
            Phrase.Of("Who was present and who was entitled to vote then stays as it is now.")),
        new CloseMeeting(Id),
        Address,
        Phrase.Of("The meeting is closed."));

    public Task<IActionResult> OnPostReopenAsync() => ConfirmAsync(
        new Question(
            Phrase.Of("Reopen the meeting?"),
            Phrase.Of("Reopen the meeting"),
            Phrase.Of("Mila applies the rule again, to what it now knows of that day. The counts may then differ from your minutes."))
        {
            IsDestructive = true,
        },
        new ReopenMeeting(Id),
        Address,
        Phrase.Of("The meeting is open again."));

    public Task<IActionResult> OnPostDeleteAsync() => ConfirmAsync(
        new Question(Phrase.Of("Delete this meeting?"), Phrase.Of("Delete")) { IsDestructive = true },
        new DeleteMeeting(Id),
        "/meetings",
        Phrase.Of("The meeting is deleted."));
}
