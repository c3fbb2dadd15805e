using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Listing.Pages.Selection;

internal sealed class ExitModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [FromQuery(Name = "selection")]
    public Guid SelectionId { get; set; }

    [FromQuery(Name = "member")]
    public Guid? MemberId { get; set; }

    [BindProperty]
    public DateOnly? ExitDate { get; set; }

    public MemberSelection Selection { get; private set; } = null!;

    /// <summary>Of the one member whose page led here.</summary>
    public string? MemberName { get; private set; }

    public void OnGet() => ExitDate = new(clock.Today.Year, 12, 31);

    public async Task<IActionResult> OnPostAsync()
    {
        await LoadAsync();
        var question = new Question(Phrase.Of("End the membership on {0:d}?", ExitDate), Phrase.Of("Set an exit date"));
        return await ConfirmAsync(question, new SetExitDate(Selection.MemberIds, ExitDate), Selection.ListUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        MemberName = MemberId is null ? null : (await AskAsync(new GetMember(MemberId.Value))).Data.DisplayName;
        Selection = MemberId is { } id ? new([id], $"/members/{id}") : await AskAsync(new GetSelection(SelectionId));
    }
}
