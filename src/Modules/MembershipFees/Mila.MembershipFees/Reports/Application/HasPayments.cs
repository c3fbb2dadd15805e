using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

internal sealed record HasPayments : IQuery<bool>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class HasPaymentsHandler(MembershipFeesDbContext database) : IHandler<HasPayments, bool>
{
    public async Task<Result<bool>> Handle(HasPayments request, CancellationToken cancellationToken) =>
        await database.Payments.AnyAsync(
            line => line.Method != PaymentMethod.BeforeMove && line.Method != PaymentMethod.Credit, cancellationToken);
}
