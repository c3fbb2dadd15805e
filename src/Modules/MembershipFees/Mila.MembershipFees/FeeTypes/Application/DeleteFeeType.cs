using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.FeeTypes.Application;

internal sealed record DeleteFeeType(Guid Id) : ICommand
{
    public Permission Permission => FeePermissions.ManageTypes;
}

internal sealed class DeleteFeeTypeHandler(MembershipFeesDbContext database, ISender sender, ISettings settings) : IHandler<DeleteFeeType>
{
    public async Task<Result<Unit>> Handle(DeleteFeeType request, CancellationToken cancellationToken)
    {
        var all = await database.FeeTypes.ToListAsync(cancellationToken);
        if (all.Find(type => type.Id == request.Id) is not { } type)
        {
            return FeeTypeErrors.NotFound;
        }

        if (await database.Ceilings.FirstOrDefaultAsync(each => each.FeeTypeIds.Contains(type.Id), cancellationToken) is { } ceiling)
        {
            return Error.Conflict(
                "fee_type_in_use", Phrase.Of(
                    "“{0}” is under the ceiling “{1}” already. Take it out there first.", type.Name, ceiling.Name));
        }

        var isInUse = (await sender.Send(new IsFeeTypeInUse(type.Id), cancellationToken)).Value;
        var deleted = type.Delete(all, isInUse);
        if (deleted.Failed)
        {
            return deleted;
        }

        database.Remove(type);
        return settings.Get(FeeSettings.DefaultType) == type.Id
            ? await sender.Send(new ChangeSettings((FeeSettings.DefaultType, null)), cancellationToken)
            : Result.Done;
    }
}
