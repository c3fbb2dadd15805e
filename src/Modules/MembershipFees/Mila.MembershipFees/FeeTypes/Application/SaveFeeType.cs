using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.FeeTypes.Application;

/// <param name="Id">Null creates the fee type.</param>
internal sealed record SaveFeeType(Guid? Id, FeeTypeInput Input) : ICommand<FeeType>
{
    public Permission Permission => FeePermissions.ManageTypes;
}

/// <summary>What is left out stays as it is.</summary>
internal sealed record FeeTypeInput(Optional<string?> Name = default, decimal? Amount = null, Interval? Interval = null)
{
    public Optional<string?> Description { get; init; }

    public bool? Archived { get; init; }

    /// <summary>New members get it.</summary>
    public bool? IsDefault { get; init; }

    public Optional<int?> SuccessorAge { get; init; }

    public Optional<Guid?> SuccessorId { get; init; }

    public Optional<int?> YearStarts { get; init; }

    public Optional<int?> DueMonth { get; init; }

    public Optional<int?> DueDay { get; init; }

    public Proration? Proration { get; init; }

    public bool? ProrateExit { get; init; }

    public Optional<int?> FreeFromMonth { get; init; }

    public Optional<decimal?> AdmissionFee { get; init; }

    public Optional<Guid?> GroupId { get; init; }

    public bool? OwnAmount { get; init; }

    public Optional<decimal[]?> FurtherAmounts { get; init; }

    public Optional<int?> SuccessorAfter { get; init; }

    /// <summary>A new amount applies from the next cycle; with this, to running unpaid cycles too.</summary>
    public bool ApplyToRunning { get; init; }

    public FeeTypeDefinition Over(FeeTypeDefinition current) => new(
        Name.Or(current.Name),
        Amount ?? current.Amount,
        Interval ?? current.Interval,
        Description.Or(current.Description),
        Archived ?? current.Archived,
        SuccessorAge.Or(current.SuccessorAge),
        SuccessorId.Or(current.SuccessorId))
    {
        Options = Over(current.Options),
    };

    private FeeOptions Over(FeeOptions current) => new()
    {
        YearStarts = YearStarts.Or(current.YearStarts) ?? 1,
        DueMonth = DueMonth.Or(current.DueMonth) ?? 1,
        DueDay = DueDay.Or(current.DueDay) ?? 1,
        Proration = Proration ?? current.Proration,
        ProrateExit = ProrateExit ?? current.ProrateExit,
        FreeFromMonth = FreeFromMonth.Or(current.FreeFromMonth),
        AdmissionFee = AdmissionFee.Or(current.AdmissionFee),
        GroupId = GroupId.Or(current.GroupId),
        OwnAmount = OwnAmount ?? current.OwnAmount,
        FurtherAmounts = FurtherAmounts.Or(current.FurtherAmounts) ?? [],
        SuccessorAfter = SuccessorAfter.Or(current.SuccessorAfter),
    };
}

internal sealed class SaveFeeTypeValidator : AbstractValidator<SaveFeeType>
{
    public SaveFeeTypeValidator() => When(request => request.Id is null, () =>
    {
        RuleFor(request => request.Input.Amount).Required();
        RuleFor(request => request.Input.Interval).Required();
    });
}

internal sealed class SaveFeeTypeHandler(MembershipFeesDbContext database, UnitOfWork unitOfWork, ISender sender, ISettings settings)
    : IHandler<SaveFeeType, FeeType>
{
    public async Task<Result<FeeType>> Handle(SaveFeeType request, CancellationToken cancellationToken)
    {
        var input = request.Input;
        if (input.GroupId.Value is { } groupId
            && (await sender.Send(new GetGroupNames(), cancellationToken)).Value.All(group => group.Id != groupId))
        {
            return Error.Invalid("group_id", "unknown_group", Phrase.Of("There is no such group."));
        }

        var all = await database.FeeTypes.ToListAsync(cancellationToken);
        var saved = request.Id is { } id ? await ChangeAsync(id, input, all, cancellationToken) : Create(input, all);
        if (saved.Failed)
        {
            return saved;
        }

        var type = saved.Value;

        await unitOfWork.SaveAsync(cancellationToken);
        var wasDefault = settings.Get(FeeSettings.DefaultType) == type.Id;
        var isDefault = !type.Archived && (input.IsDefault ?? wasDefault);
        if (isDefault != wasDefault)
        {
            await sender.Send(new ChangeSettings((FeeSettings.DefaultType, isDefault ? $"{type.Id}" : null)), cancellationToken);
        }

        if (input.ApplyToRunning)
        {
            unitOfWork.Raise(new AmountAppliedToRunningCycles(type.Id));
        }

        return type;
    }

    private Result<FeeType> Create(FeeTypeInput input, List<FeeType> all) =>
        FeeType.Create(input.Over(new(null, 0, Interval.Yearly)), all).Map(type => database.Add(type).Entity);

    private async Task<Result<FeeType>> ChangeAsync(Guid id, FeeTypeInput input, List<FeeType> all, CancellationToken cancellation)
    {
        if (all.Find(each => each.Id == id) is not { } type)
        {
            return FeeTypeErrors.NotFound;
        }

        var definition = input.Over(type.Definition);
        var changesYear = definition.Options.YearStarts != type.Options.YearStarts;
        var sharesCeiling = changesYear
            && await database.Ceilings.AnyAsync(ceiling => ceiling.FeeTypeIds.Contains(id) && ceiling.FeeTypeIds.Length > 1, cancellation);
        var changesCalendar = changesYear || definition.Interval != type.Interval;
        var isInUse = sharesCeiling || (changesCalendar && (await sender.Send(new IsFeeTypeInUse(id), cancellation)).Value);
        return type.Change(definition, all, isInUse).Map(_ => type);
    }
}
