using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

internal sealed record InvitationWithdrawn(Guid Id) : IDomainEvent;

internal sealed class WithdrawInvitationHandler(AccountsDbContext database, UnitOfWork unitOfWork) : IHandler<WithdrawInvitation>
{
    public async Task<Result<Unit>> Handle(WithdrawInvitation request, CancellationToken cancellationToken)
    {
        if (await database.Tickets.InvitationsOf(request.Id).ExecuteDeleteAsync(cancellationToken) > 0)
        {
            unitOfWork.Raise(new InvitationWithdrawn(request.Id));
        }

        return Result.Done;
    }
}
