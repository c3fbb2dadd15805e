using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.FeeTypes.Pages;

/// <summary>The fields of a fee type as they are typed.</summary>
internal sealed record TypeForm
{
    public string? Name { get; init; }

    public string? Amount { get; init; }

    public Interval Interval { get; init; } = Interval.Yearly;

    public string? Description { get; init; }

    public bool IsDefault { get; init; }

    public bool Archived { get; init; }

    public bool ApplyToRunning { get; init; }

    public int? SuccessorAge { get; init; }

    public int? SuccessorAfter { get; init; }

    public Guid? SuccessorId { get; init; }

    public Guid? GroupId { get; init; }

    public int? YearStarts { get; init; }

    public int? DueMonth { get; init; }

    public int? DueDay { get; init; }

    public bool ProrateStart { get; init; }

    public bool ProrateExit { get; init; }

    public int? FreeFromMonth { get; init; }

    public string? AdmissionFee { get; init; }

    public bool OwnAmount { get; init; }

    /// <summary>With semicolons between them, since a comma may belong to an amount.</summary>
    public string? FurtherAmounts { get; init; }

    public static TypeForm Of(FeeType type, bool isDefault) => new()
    {
        Name = type.Name,
        Amount = FormValues.Write(type.Amount),
        Interval = type.Interval,
        Description = type.Description,
        IsDefault = isDefault,
        Archived = type.Archived,
        SuccessorAge = type.SuccessorAge,
        SuccessorAfter = type.Options.SuccessorAfter,
        SuccessorId = type.SuccessorId,
        GroupId = type.Options.GroupId,
        YearStarts = type.Options.YearStarts,
        DueMonth = type.Options.DueMonth,
        DueDay = type.Options.DueDay,
        ProrateStart = type.Options.Proration == Proration.Months,
        ProrateExit = type.Options.ProrateExit,
        FreeFromMonth = type.Options.FreeFromMonth,
        AdmissionFee = FormValues.Write(type.Options.AdmissionFee),
        OwnAmount = type.Options.OwnAmount,
        FurtherAmounts = string.Join("; ", type.Options.FurtherAmounts.Select(amount => FormValues.Write(amount))),
    };

    public Result<FeeTypeInput> Read()
    {
        var amount = Money.Parse(Amount);
        var admission = TypedAmount.ParseOptional(AdmissionFee, "admission_fee");
        var further = (FurtherAmounts ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(typed => Money.Parse(typed, "further_amounts"))
            .ToList();
        List<Error> errors = [.. amount.Errors, .. admission.Errors, .. further.SelectMany(each => each.Errors)];
        if (errors.Count > 0)
        {
            return errors;
        }

        return new FeeTypeInput(Name, amount.Value, Interval)
        {
            Description = Description,
            IsDefault = IsDefault,
            Archived = Archived,
            ApplyToRunning = ApplyToRunning,
            SuccessorAge = SuccessorAge,
            SuccessorAfter = SuccessorAfter,
            SuccessorId = SuccessorId,
            GroupId = GroupId,
            YearStarts = YearStarts,
            DueMonth = DueMonth,
            DueDay = DueDay,
            Proration = ProrateStart ? Proration.Months : Proration.None,
            ProrateExit = ProrateExit,
            FreeFromMonth = FreeFromMonth,
            AdmissionFee = admission.Value,
            OwnAmount = OwnAmount,
            FurtherAmounts = further.Select(each => each.Value).ToArray(),
        };
    }
}
