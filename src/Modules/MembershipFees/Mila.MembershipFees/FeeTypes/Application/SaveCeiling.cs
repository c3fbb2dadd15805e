using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.FeeTypes.Application;

/// <param name="Id">Null creates the ceiling.</param>
internal sealed record SaveCeiling(Guid? Id, FamilyCeilingInput Input) : ICommand<FamilyCeiling>
{
    public Permission Permission => FeePermissions.ManageTypes;
}

/// <summary>What is left out stays as it is.</summary>
/// <param name="ApplyToRunning">Reprices running unpaid cycles too. By default a new ceiling does, and a changed one does not.</param>
internal sealed record FamilyCeilingInput(
    Optional<string?> Name = default,
    decimal? Amount = null,
    Guid[]? FeeTypeIds = null,
    Optional<int?> ChildrenUntil = default,
    bool? ApplyToRunning = null)
{
    public CeilingDefinition Over(CeilingDefinition current) =>
        new(Name.Or(current.Name), Amount ?? current.Amount, FeeTypeIds ?? current.FeeTypeIds, ChildrenUntil.Or(current.ChildrenUntil));
}

/// <summary>The households' running unpaid cycles of these types are to follow the ceilings as they are now.</summary>
internal sealed record CeilingsAppliedToRunningCycles(IReadOnlyList<Guid> FeeTypeIds) : IDomainEvent;

internal sealed class SaveCeilingValidator : AbstractValidator<SaveCeiling>
{
    public SaveCeilingValidator() => When(request => request.Id is null, () => RuleFor(request => request.Input.Amount).Required());
}

internal sealed class SaveCeilingHandler(MembershipFeesDbContext database, UnitOfWork unitOfWork) : IHandler<SaveCeiling, FamilyCeiling>
{
    public async Task<Result<FamilyCeiling>> Handle(SaveCeiling request, CancellationToken cancellationToken)
    {
        var all = await database.Ceilings.ToListAsync(cancellationToken);
        var types = await database.FeeTypes.AsNoTracking().OrderBy(type => type.Name).ToListAsync(cancellationToken);
        if (request.Input.ApplyToRunning ?? request.Id is null)
        {
            var coveredBefore = all.Find(each => each.Id == request.Id)?.FeeTypeIds ?? [];
            unitOfWork.Raise(new CeilingsAppliedToRunningCycles([.. coveredBefore, .. request.Input.FeeTypeIds ?? []]));
        }

        if (request.Id is null)
        {
            return FamilyCeiling.Create(request.Input.Over(new(null, 0, [], null)), all, types)
                .Map(created => database.Add(created).Entity);
        }

        if (all.Find(each => each.Id == request.Id) is not { } ceiling)
        {
            return FamilyCeiling.NotFound;
        }

        return ceiling.Change(request.Input.Over(ceiling.Definition), all, types).Map(_ => ceiling);
    }
}
