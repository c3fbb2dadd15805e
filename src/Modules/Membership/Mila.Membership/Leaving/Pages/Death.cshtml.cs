using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Leaving.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Leaving.Pages;

internal sealed class DeathModel : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public DateOnly? DiedOn { get; set; }

    public MemberData Member { get; private set; } = null!;

    public async Task<IActionResult> OnPostAsync() => DiedOn is null && ModelState.IsValid
        ? Refuse(FieldErrors.Required("died_on"))
        : await ConfirmAsync(
            new(Phrase.Of("Enter the death on {0:d}?", DiedOn), Phrase.Of("Save")),
            new SetDeath(Id, DiedOn),
            $"/members/{Id}",
            Phrase.Of("Saved. Mila sends nothing to this member any more."));

    public Task<IActionResult> OnPostTakeBackAsync() => ConfirmAsync(
        new(Phrase.Of("Take the death back?"), Phrase.Of("Take it back"), Phrase.Of("The exit date returns to what it was before."))
        {
            IsDestructive = true,
        },
        new SetDeath(Id, null),
        $"/members/{Id}",
        Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        Member = (await AskAsync(new GetMember(Id))).Data;
        DiedOn = IsFormPosted ? DiedOn : Member.DiedOn;
    }
}
