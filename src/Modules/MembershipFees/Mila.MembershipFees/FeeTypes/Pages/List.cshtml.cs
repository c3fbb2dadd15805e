using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.FeeTypes.Pages;

internal sealed class ListModel(ISettings settings) : MilaPage
{
    public override Permission Permission => FeePermissions.ReadTypes;

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    public IReadOnlyList<FamilyCeiling> Ceilings { get; private set; } = [];

    public RuleWords Words { get; private set; } = null!;

    public FeeType? Default => Types.FirstOrDefault(type => type.Id == settings.Get(FeeSettings.DefaultType));

    /// <summary>Null for a member, who sees the prices but not who pays them.</summary>
    public Dictionary<Guid, int>? Counts { get; private set; }

    public int WithoutType { get; private set; }

    public Task<IActionResult> OnPostAssignAsync(Guid type) =>
        ConfirmAsync(
            new(
                Phrase.Of("Assign this fee type?"),
                Phrase.Of("Assign a fee type"),
                Phrase.Of("To leave out past years, set a billing start in the settings first.")),
            new AssignFeeType(type, null),
            "/fee-types",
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
