using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Households;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Households;

internal sealed class DetailsModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public Guid? PayerId { get; set; }

    public HouseholdSheet Household { get; private set; } = null!;

    public Task<IActionResult> OnPostPayerAsync() => ConfirmAsync(
        new(Phrase.Of("Change the payer?"), Phrase.Of("Save")),
        new SaveHousehold(Id, new(PayerId: PayerId)),
        $"/households/{Id}",
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostContactAsync() => ConfirmAsync(
        new(
            Phrase.Of("Keep the payer as a contact?"),
            Phrase.Of("Keep as a contact"),
            Phrase.Of("The contact gets their name, their addresses and their mandate, if they have one.")),
        new KeepPayerAsContact(Id),
        $"/households/{Id}",
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostDissolveAsync()
    {
        var question = new Question(
            Phrase.Of("Dissolve this household?"),
            Phrase.Of("Dissolve"),
            Phrase.Of("Its members stay in the club, and each is asked for their own fees again."));
        return ConfirmAsync(
            question with { IsDestructive = true }, new DissolveHousehold(Id), "/households", Phrase.Of("The household is dissolved."));
    }

    protected override async Task LoadAsync() => Household = await AskAsync(new GetHousehold(Id));
}
