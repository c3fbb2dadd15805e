using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Members;

internal sealed class RejoinModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public DateOnly? JoinDate { get; set; }

    public MemberData Member { get; private set; } = null!;

    public void OnGet() => JoinDate = clock.Today;

    public Task<IActionResult> OnPostAsync() =>
        ConfirmAsync(
            new(Phrase.Of("Rejoin on {0:d}?", JoinDate), Phrase.Of("Rejoin")),
            new RejoinMember(Id, JoinDate),
            $"/members/{Id}",
            Phrase.Of("Saved."));

    protected override async Task LoadAsync() => Member = (await AskAsync(new GetMember(Id))).Data;
}
