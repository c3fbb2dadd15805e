using MediatR;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Application.FeeTypes;

internal sealed record DeleteFeeType(Guid Id) : ICommand
{
    public Permission Permission => FeePermissions.ManageTypes;
}

internal sealed class DeleteFeeTypeHandler(MembershipFeesDbContext database, ISender sender, ISettings settings) : IHandler<DeleteFeeType>
{
    public async Task<Result<Unit>> Handle(DeleteFeeType request, CancellationToken cancellationToken)
    {
        var all = await database.LockFeeTypesAsync(cancellationToken);
        if (all.Find(type => type.Id == request.Id) is not { } type)
        {
            return FeeErrors.TypeNotFound;
        }

        type.Delete(all, await database.IsInUseAsync(type, cancellationToken)).ThrowIfFailed();
        database.Remove(type);
        return settings.Get(FeeSettings.DefaultType) == type.Id
            ? await sender.Send(new ChangeSettings((FeeSettings.DefaultType, null)), cancellationToken)
            : Result.Done;
    }
}
