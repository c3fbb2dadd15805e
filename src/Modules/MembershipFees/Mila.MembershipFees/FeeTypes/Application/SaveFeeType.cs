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

    /// <summary>A new amount applies from the next cycle; with this, to running unpaid cycles too.</summary>
    public bool ApplyToRunning { get; init; }

    public FeeTypeDefinition Over(FeeTypeDefinition current) => new(
        Name.Or(current.Name),
        Amount ?? current.Amount,
        Interval ?? current.Interval,
        Description.Or(current.Description),
        Archived ?? current.Archived,
        SuccessorAge.Or(current.SuccessorAge),
        SuccessorId.Or(current.SuccessorId));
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
        var isInUse = definition.Interval != type.Interval && (await sender.Send(new IsFeeTypeInUse(id), cancellation)).Value;
        return type.Change(definition, all, isInUse).Map(_ => type);
    }
}
