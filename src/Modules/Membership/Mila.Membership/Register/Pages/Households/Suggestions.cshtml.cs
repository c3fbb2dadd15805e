using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Households;

internal sealed class SuggestionsModel : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [BindProperty]
    public List<string> Keys { get; set; } = [];

    public Paged<HouseholdSuggestion> Suggestions { get; private set; } = null!;

    public int PlainCount { get; private set; }

    public bool IsTicked(HouseholdSuggestion suggestion) => IsFormPosted ? Keys.Contains(suggestion.Key) : suggestion.Doubt is null;

    public Task<IActionResult> OnPostAsync(bool all) => ConfirmAsync(
        new(Phrase.Of("Form these households?"), Phrase.Of("Form households")),
        new FormSuggestedHouseholds(all ? null : Keys),
        "/households",
        Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        var suggestions = await AskAsync(new SuggestHouseholds());
        var paging = Request.Paging().Within(suggestions.Count);
        Suggestions = new([.. suggestions.Skip(paging.Offset).Take(paging.PageSize)], paging, suggestions.Count);
        PlainCount = suggestions.Count(suggestion => suggestion.Doubt is null);
    }
}
