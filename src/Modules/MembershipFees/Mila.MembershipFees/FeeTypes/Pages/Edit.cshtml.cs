using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.FeeTypes.Pages;

internal sealed class EditModel(ISettings settings) : RecordPage
{
    public override Permission Permission => FeePermissions.ManageTypes;

    [BindProperty]
    public TypeForm Input { get; set; } = null!;

    public FeeType? Type { get; private set; }

    public IReadOnlyList<FeeType> Others { get; private set; } = [];

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = Money.Parse(Input.Amount);
        if (amount.Failed)
        {
            return Refuse(amount.Errors);
        }

        var input = new FeeTypeInput(Input.Name, amount.Value, Input.Interval)
        {
            Description = Input.Description,
            IsDefault = Input.IsDefault,
            Archived = Input.Archived,
            SuccessorAge = Input.SuccessorAge,
            SuccessorId = Input.SuccessorId,
            ApplyToRunning = Input.ApplyToRunning,
        };

        // The very first fee type is a first step, and the start page knows the next.
        var next = (await AskAsync(new ListFeeTypes())).Count == 0 ? "/" : "/fee-types";
        var question = new Question(Phrase.Of("Change the running cycles too?"), Phrase.Of("Save"));
        return await ConfirmAsync(question, new SaveFeeType(Id, input), next, Phrase.Of("The fee type is saved."));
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
        if (!IsFormPosted)
        {
            Input = new(
                Type?.Name,
                FormValues.Write(Type?.Amount),
                Type?.Interval ?? Interval.Yearly,
                Type?.Description,
                Type is null ? Others.Count == 0 : Type.Id == settings.Get(FeeSettings.DefaultType),
                Type?.Archived ?? false,
                Type?.SuccessorAge,
                Type?.SuccessorId,
                ApplyToRunning: false);
        }
    }

    internal sealed record TypeForm(
        string? Name,
        string? Amount,
        Interval Interval,
        string? Description,
        bool IsDefault,
        bool Archived,
        int? SuccessorAge,
        Guid? SuccessorId,
        bool ApplyToRunning);
}
