using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Heads.Application;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Heads.Pages;

internal sealed class EndPlaceModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => HeadPermissions.Lead;

    [FromRoute]
    public Guid Id { get; set; }

    [FromRoute(Name = "group")]
    public Guid GroupId { get; set; }

    [BindProperty]
    public DateOnly? Until { get; set; }

    public string Name { get; private set; } = "";

    public NamedPlace Place { get; private set; } = null!;

    // The member may be out of the head's sight afterwards, so it leads to the list.
    public Task<IActionResult> OnPostAsync() => ConfirmAsync(
        new(Phrase.Of("End the time in the group?"), Phrase.Of("End the time in the group"), Phrase.Of("Only the office can undo this."))
        {
            IsDestructive = true,
        },
        new EndPlace(GroupId, Id, Until),
        place => Done("/members", Phrase.Of("The last day in the group is {0:d}.", place.Until)));

    protected override async Task LoadAsync()
    {
        Name = (await AskAsync(new GetMember(Id))).Data.DisplayName;
        Place = (await AskAsync(new ListLedPlaces(Id))).FirstOrDefault(each => each.Place.GroupId == GroupId)
            ?? throw new RuleViolationException(GroupPlaces.NotFound);
        Until = IsFormPosted ? Until : Place.Place.Until ?? clock.Today;
    }
}
