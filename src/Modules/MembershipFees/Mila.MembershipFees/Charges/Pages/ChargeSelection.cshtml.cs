using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Charges.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Charges.Pages;

internal sealed class ChargeSelectionModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => FeePermissions.Write;

    [FromQuery(Name = "selection")]
    public Guid SelectionId { get; set; }

    [BindProperty]
    public ChargeForm Input { get; set; } = null!;

    public MemberSelection Selection { get; private set; } = null!;

    public void OnGet() => Input = new(null, null, null, null, clock.Today);

    public async Task<IActionResult> OnPostAsync()
    {
        var selection = await AskAsync(new GetSelection(SelectionId));
        var input = Input.Read();
        if (input.Failed)
        {
            return Refuse(input.Errors);
        }

        var former = (await AskAsync(new GetAddressees(selection.MemberIds))).Count(member => member.IsFormer);
        var warning = Phrase.Count(
            former, "{0} of them has left the club, and is billed too.", "{0} of them have left the club, and are billed too.");
        var question = new Question(Phrase.Of("Bill this charge to each of them?"), Phrase.Of("Add a charge"), former > 0 ? warning : null);
        return await ConfirmAsync(question, new AddCharge(selection.MemberIds, input.Value), selection.ListUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync() => Selection = await AskAsync(new GetSelection(SelectionId));
}

internal sealed class ChargeAction : ISelectionAction
{
    public SelectionAction Action => new(45, Phrase.Of("Charge"), "/members/charge", "receipt-euro", FeePermissions.Write);
}
