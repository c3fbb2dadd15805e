using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.FeeTypes.Application;

/// <param name="ApplyToRunning">Otherwise households pay in full from their next cycle.</param>
internal sealed record DeleteCeiling(Guid Id, bool ApplyToRunning = false) : ICommand
{
    public Permission Permission => FeePermissions.ManageTypes;
}

internal sealed class DeleteCeilingHandler(MembershipFeesDbContext database, UnitOfWork unitOfWork) : IHandler<DeleteCeiling>
{
    public async Task<Result<Unit>> Handle(DeleteCeiling request, CancellationToken cancellationToken)
    {
        if (await database.Ceilings.FindAsync([request.Id], cancellationToken) is not { } ceiling)
        {
            return FamilyCeiling.NotFound;
        }

        ceiling.Delete();
        database.Remove(ceiling);
        if (request.ApplyToRunning)
        {
            unitOfWork.Raise(new CeilingsAppliedToRunningCycles(ceiling.FeeTypeIds));
        }

        return Result.Done;
    }
}
