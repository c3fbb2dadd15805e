using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.FeeTypes.Pages;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class FeeModel(ISettings settings) : MemberFeePage
{
    [BindProperty]
    public Guid? FeeTypeId { get; set; }

    [BindProperty]
    public DateOnly? FeeStartDate { get; set; }

    [BindProperty]
    public Guid? PlannedFeeTypeId { get; set; }

    [BindProperty]
    public DateOnly? PlannedFrom { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public Interval? Interval { get; set; }

    [BindProperty]
    public DateOnly? ExtendedUntil { get; set; }

    /// <summary>Those that the club offers, and the member's own even if it no longer does.</summary>
    public IEnumerable<Interval> Rhythms => Enum.GetValues<Interval>().Where(rhythm =>
        settings.Get(FeeSettings.Rhythms) is var offered && (
            offered.Count == 0 || offered.Contains(rhythm) || rhythm == Fee.Member.Rhythm));

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = TypedAmount.ParseOptional(Amount);
        if (amount.Failed)
        {
            return Refuse(amount.Errors);
        }

        var input = new MemberFeeInput(
            FeeTypeId, Actor.May(FeePermissions.Administer) ? new(FeeStartDate) : default, PlannedFeeTypeId, PlannedFrom)
        {
            Amount = amount.Value,
            Interval = Interval,
            ExtendedUntil = ExtendedUntil,
        };
        return await ConfirmAsync(
            new(Phrase.Of("Change the fee?"), Phrase.Of("Save")), new SetMemberFee(Id, input), MemberUrl, Phrase.Of("Saved."));
    }

    public Task<IActionResult> OnPostRegenerateAsync() =>
        ConfirmAsync(
            new(Phrase.Of("Regenerate the cycles?"), Phrase.Of("Regenerate")),
            new RegenerateCycles(Id),
            MemberUrl,
            Phrase.Of("The cycles are up to date."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted)
        {
            (FeeTypeId, FeeStartDate) = (Fee.Fee.FeeTypeId, Fee.Fee.FeeStartIsManual ? Fee.Fee.FeeStart : null);
            (PlannedFeeTypeId, PlannedFrom) = (Fee.Planned?.Type.Id, Fee.Planned?.From);
            (Amount, Interval, ExtendedUntil) = (FormValues.Write(Fee.Fee.OwnAmount?.Amount), Fee.Member.Rhythm, Fee.Fee.ExtendedUntil);
        }
    }
}
