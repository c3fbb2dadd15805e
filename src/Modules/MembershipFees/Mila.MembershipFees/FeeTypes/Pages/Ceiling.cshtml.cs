using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.FeeTypes.Pages;

internal sealed class CeilingModel : RecordPage
{
    public override Permission Permission => FeePermissions.ManageTypes;

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public int? ChildrenUntil { get; set; }

    [BindProperty]
    public Guid[] FeeTypeIds { get; set; } = [];

    [BindProperty]
    public bool ApplyToRunning { get; set; }

    public FamilyCeiling? Ceiling { get; private set; }

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = Money.Parse(Amount);
        if (amount.Failed)
        {
            return Refuse(amount.Errors);
        }

        return await ConfirmAsync(
            new(Phrase.Of("Save this family ceiling?"), Phrase.Of("Save")),
            new SaveCeiling(Id, new(Name, amount.Value, FeeTypeIds, ChildrenUntil, ApplyToRunning)),
            "/fee-types",
            Phrase.Of("The family ceiling is saved. It applies to members who form a household."));
    }

    public Task<IActionResult> OnPostDeleteAsync(bool deleteFromRunning) => ConfirmAsync(
        new(Phrase.Of("Delete this family ceiling?"), Phrase.Of("Delete")) { IsDestructive = true },
        new DeleteCeiling(Id.GetValueOrDefault(), deleteFromRunning),
        "/fee-types",
        Phrase.Of("The family ceiling is deleted."));

    protected override async Task LoadAsync()
    {
        Ceiling = Id is { } id ? await AskAsync(new GetCeiling(id)) : null;
        Types = await AskAsync(new ListFeeTypes());
        if (!IsFormPosted)
        {
            Name = Ceiling?.Name;
            Amount = FormValues.Write(Ceiling?.Amount);
            ChildrenUntil = Ceiling?.ChildrenUntil;
            FeeTypeIds = Ceiling?.FeeTypeIds ?? [];
            ApplyToRunning = Ceiling is null;
        }
    }
}
