using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Application.Members;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Pages.Selection;

internal sealed class ExitModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [FromQuery(Name = "selection")]
    public Guid SelectionId { get; set; }

    [BindProperty]
    public DateOnly? ExitDate { get; set; }

    public MemberSelection Selection { get; private set; } = null!;

    public void OnGet() => ExitDate = new(clock.Today.Year, 12, 31);

    public async Task<IActionResult> OnPostAsync()
    {
        var selection = await AskAsync(new GetSelection(SelectionId));
        var question = new Question(Phrase.Of("Let these members leave on {0:d}?", ExitDate), Phrase.Of("Set an exit date"));
        return await ConfirmAsync(question, new SetExitDate(selection.MemberIds, ExitDate), selection.ListUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync() => Selection = await AskAsync(new GetSelection(SelectionId));
}
