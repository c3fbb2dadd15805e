using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.FeeTypes.Pages;

internal sealed class ListModel(ISettings settings, ClubClock clock) : MilaPage
{
    public override Permission Permission => FeePermissions.ReadTypes;

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    public IReadOnlyList<FamilyCeiling> Ceilings { get; private set; } = [];

    public RuleWords Words { get; private set; } = null!;

    public FeeType? Default => Types.FirstOrDefault(type => type.Id == settings.Get(FeeSettings.DefaultType));

    /// <summary>Null for a member, who sees the prices but not who pays them.</summary>
    public Dictionary<Guid, int>? Counts { get; private set; }

    public int WithoutType { get; private set; }

    /// <summary>The club has members, and none of them has a fee type yet.</summary>
    public bool IsFirstStep => Counts is { Count: 0 } && WithoutType > 0 && Default is not null
        && settings.Get(FeeSettings.BillingStart) is null && Actor.May(SettingsPermissions.ManageMoney);

    public DateOnly NewYear => new(clock.Today.Year, 1, 1);

    public Task<IActionResult> OnPostAssignAsync(Guid type, bool isFirstStep, bool fromThisYear) =>
        ConfirmAsync(
            new(
                Phrase.Of("Assign this fee type?"),
                Phrase.Of("Assign a fee type"),
                fromThisYear ? null : Phrase.Of("To leave out past years, set a billing start in the settings first.")),
            new AssignFeeType(type, null) { BillingStart = fromThisYear ? NewYear : null },
            isFirstStep ? "/" : "/fee-types",
            Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        Types = await AskAsync(new ListFeeTypes());
        Ceilings = await AskAsync(new ListCeilings());
        Words = new(Types, await AskAsync(new GetGroupNames()));
        if (Actor.May(FeePermissions.ReadAll))
        {
            (Counts, WithoutType) = await AskAsync(new CountMembersByFeeType());
        }
    }
}
