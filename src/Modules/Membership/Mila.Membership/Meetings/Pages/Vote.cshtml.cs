using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Meetings.Application;

namespace Mila.Membership.Meetings.Pages;

internal sealed class VoteModel : MeetingPage
{
    [FromRoute(Name = "member")]
    public Guid MemberId { get; set; }

    [BindProperty]
    public bool? MayVote { get; set; }

    [BindProperty]
    public string? Reason { get; set; }

    public VoterRow Voter { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(new DecideVote(Id, MemberId, MayVote, Reason), $"{Address}/voters/{MemberId}", Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Voter = await AskAsync(new GetVoter(Id, MemberId));
        if (!IsFormPosted)
        {
            (MayVote, Reason) = (Voter.Participant?.MayVote, Voter.Participant?.Reason);
        }
    }
}
