using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Places;

internal sealed class EditModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => MemberPermissions.ManageGroups;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public Guid? GroupId { get; set; }

    [BindProperty]
    public DateOnly? Since { get; set; }

    [BindProperty]
    public DateOnly? Until { get; set; }

    /// <summary>Null for a new place.</summary>
    public NamedPlace? Stored { get; private set; }

    public string MemberName { get; private set; } = "";

    public IReadOnlyList<GroupName> Groups { get; private set; } = [];

    public string ListUrl => $"/members/{Id}/groups";

    public async Task<IActionResult> OnPostAsync()
    {
        var place = (await FindStoredAsync())?.Place;
        if ((place?.GroupId ?? GroupId) is not { } groupId)
        {
            return Refuse(FieldErrors.Required("group_id"));
        }

        return await ConfirmAsync(
            new(Phrase.Of("This change affects more than the member’s data"), Phrase.Of("Save")),
            new SetPlace(groupId, Id, new(Since, Until), place?.Id) { IsNew = place is null },
            ListUrl,
            Phrase.Of("Saved."));
    }

    public async Task<IActionResult> OnPostDeleteAsync()
    {
        if ((await FindStoredAsync())?.Place is not { } place)
        {
            return Refuse(GroupPlaces.NotFound);
        }

        var question = new Question(
            Phrase.Of("Delete this time in the group?"),
            Phrase.Of("Delete"),
            Phrase.Of("It then counts as a mistake. For someone who leaves the group, enter the last day instead."));
        return await ConfirmAsync(
            question with { IsDestructive = true },
            new DeletePlace(place.GroupId, Id, place.Id),
            ListUrl,
            Phrase.Of("The time in the group is deleted."));
    }

    protected override async Task LoadAsync()
    {
        MemberName = (await AskAsync(new GetMember(Id))).Data.DisplayName;
        Groups = await AskAsync(new GetGroupNames());
        Stored = await FindStoredAsync();
        if (!IsFormPosted)
        {
            Since = Stored is null ? clock.Today : Stored.Place.Since;
            Until = Stored?.Place.Until;
        }
    }

    private async Task<NamedPlace?> FindStoredAsync()
    {
        if (!Guid.TryParse(RouteData.Values["place"] as string, out var placeId))
        {
            return null;
        }

        return (await AskAsync(new ListPlacesOfMember(Id))).FirstOrDefault(each => each.Place.Id == placeId)
            ?? throw new RuleViolationException(GroupPlaces.NotFound);
    }
}
