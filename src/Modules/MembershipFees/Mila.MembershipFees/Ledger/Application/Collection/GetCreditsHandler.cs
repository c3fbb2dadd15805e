using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

internal sealed class GetCreditsHandler(MembershipFeesDbContext database) : IHandler<GetCredits, IReadOnlyList<PayerCredit>>
{
    public async Task<Result<IReadOnlyList<PayerCredit>>> Handle(GetCredits request, CancellationToken cancellationToken) => await (
        from line in database.Payments
        where line.ItemId == null
        join person in database.Members on line.MemberId equals person.MemberId
        group line.Amount by person.HouseholdPayerId ?? person.MemberId into amounts
        where amounts.Sum() > 0
        select new PayerCredit(amounts.Key, amounts.Sum())).ToListAsync(cancellationToken);
}
