using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class AssignTypeModel : MilaPage
{
    public override Permission Permission => FeePermissions.Write;

    [FromQuery(Name = "selection")]
    public Guid SelectionId { get; set; }

    [BindProperty]
    public Guid FeeTypeId { get; set; }

    public MemberSelection Selection { get; private set; } = null!;

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    public async Task<IActionResult> OnPostAsync()
    {
        var selection = await AskAsync(new GetSelection(SelectionId));
        var question = new Question(Phrase.Of("Assign this fee type?"), Phrase.Of("Assign a fee type"));
        return await ConfirmAsync(question, new AssignFeeType(FeeTypeId, selection.MemberIds), selection.ListUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync() =>
        (Selection, Types) = (await AskAsync(new GetSelection(SelectionId)), await AskAsync(new ListFeeTypes()));
}
