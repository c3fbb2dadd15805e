using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class FeeSettingsModel(ISettings settings) : MilaPage
{
    public override Permission Permission => SettingsPermissions.ManageMoney;

    [BindProperty]
    public Guid? DefaultType { get; set; }

    [BindProperty]
    public bool IncludeJoiningCycle { get; set; }

    [BindProperty]
    public DateOnly? BillingStart { get; set; }

    [BindProperty]
    public AgeCounts AgeCounts { get; set; }

    [BindProperty]
    public string? FirstDueAfterDays { get; set; }

    [BindProperty]
    public Interval[] Rhythms { get; set; } = [];

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    public (FeeType? Default, int WithoutType) Offer { get; private set; }

    public (int Count, decimal Sum) BeforeBillingStart { get; private set; }

    public Task<IActionResult> OnPostAsync() => ConfirmAsync(
        new(Phrase.Of("Change the cycles that were billed ahead?"), Phrase.Of("Save")),
        new ChangeSettings(
            (FeeSettings.DefaultType, FormValues.Write(DefaultType)),
            (FeeSettings.IncludeJoiningCycle, FormValues.Write(IncludeJoiningCycle)),
            (FeeSettings.BillingStart, FormValues.Write(BillingStart)),
            (FeeSettings.AgeCounts, AgeCounts.WireName()),
            (FeeSettings.FirstDueAfterDays, FirstDueAfterDays),
            (FeeSettings.Rhythms, string.Join(',', Rhythms.Select(rhythm => rhythm.WireName())))),
        "/settings/fees",
        Phrase.Of("The settings are saved."));

    public Task<IActionResult> OnPostRemoveAsync() => ConfirmAsync(
        new(Phrase.Of("Remove the cycles before the billing start?"), Phrase.Of("Remove these cycles")) { IsDestructive = true },
        new ApplyBillingStart(),
        "/settings/fees",
        Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        (Types, BeforeBillingStart) = (await AskAsync(new ListFeeTypes()), await AskAsync(new CountCyclesBeforeBillingStart()));
        var gaps = await AskAsync(new GetBillingGaps());
        Offer = (Types.FirstOrDefault(type => type.Id == settings.Get(FeeSettings.DefaultType)), gaps.WithoutFeeType);
        if (!IsFormPosted)
        {
            (DefaultType, IncludeJoiningCycle) = (Offer.Default?.Id, settings.Get(FeeSettings.IncludeJoiningCycle));
            BillingStart = settings.Get(FeeSettings.BillingStart);
            AgeCounts = settings.Get(FeeSettings.AgeCounts);
            FirstDueAfterDays = settings.Show(FeeSettings.FirstDueAfterDays);
            Rhythms = [.. settings.Get(FeeSettings.Rhythms)];
        }
    }
}
