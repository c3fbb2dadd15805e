using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Meetings.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Meetings.Pages;

internal sealed class VotersModel : MeetingPage
{
    public Paged<VoterRow> Voters { get; private set; } = null!;

    public VoterFilter Filter =>
        WireNames.Parse<VoterFilter>(Request.Query["show"], null) is { Failed: false } chosen ? chosen.Value : VoterFilter.All;

    public Task<IActionResult> OnPostAsync([FromForm] bool mayVote) => ConfirmAsync(
        new Question(Phrase.Of("Decide for all without a birth date?"), Phrase.Of("Decide for all")),
        new DecideUndecidedVotes(Id, mayVote),
        Address,
        Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Voters = await AskAsync(new ListVoters(Id, Request.Paging(), Filter, Request.Query["query"]));
    }
}
