using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.FeeTypes.Pages;

internal sealed class EditModel(ISettings settings) : RecordPage
{
    private static readonly string[] BasicFields = ["name", "amount", "interval", "description"];

    public override Permission Permission => FeePermissions.ManageTypes;

    [BindProperty]
    public TypeForm Input { get; set; } = null!;

    public FeeType? Type { get; private set; }

    public IReadOnlyList<FeeType> Others { get; private set; } = [];

    public IReadOnlyList<GroupName> Groups { get; private set; } = [];

    /// <summary>The rare options are shown once one of them is used or at fault.</summary>
    public bool ShowsMore =>
        Type is { Options.AreDefaults: false }
        || Errors.Any(error => !BasicFields.Contains(error.Field))
        || Input.Read() is { Failed: false } typed && !typed.Value.Over(new(null, 0, Interval.Yearly)).Options.AreDefaults;

    public async Task<IActionResult> OnPostAsync()
    {
        var input = Input.Read();
        if (input.Failed)
        {
            return Refuse(input.Errors);
        }

        // The very first fee type is a first step, and the start page knows the next, unless members are waiting to be given it.
        var isFirst = (await AskAsync(new ListFeeTypes())).Count == 0;
        var next = isFirst && (await AskAsync(new CountMembersByFeeType())).WithoutType == 0 ? "/" : "/fee-types";
        var question = new Question(
            Input.ApplyToRunning ? Phrase.Of("Change the running cycles too?") : Phrase.Of("Save this fee type?"), Phrase.Of("Save"));
        return await ConfirmAsync(question, new SaveFeeType(Id, input.Value), next, Phrase.Of("The fee type is saved."));
    }

    public Task<IActionResult> OnPostDeleteAsync() => ConfirmAsync(
        new(Phrase.Of("Delete this fee type?"), Phrase.Of("Delete fee type")) { IsDestructive = true },
        new DeleteFeeType(Id.GetValueOrDefault()),
        "/fee-types",
        Phrase.Of("The fee type is deleted."));

    protected override async Task LoadAsync()
    {
        Type = Id is { } id ? await AskAsync(new GetFeeType(id)) : null;
        Others = [.. (await AskAsync(new ListFeeTypes())).Where(other => other.Id != Id)];
        Groups = await AskAsync(new GetGroupNames());
        if (!IsFormPosted)
        {
            Input = Type is null
                ? new() { IsDefault = Others.Count == 0, DueMonth = 1, DueDay = 1 }
                : TypeForm.Of(Type, isDefault: Type.Id == settings.Get(FeeSettings.DefaultType));
        }
    }
}
