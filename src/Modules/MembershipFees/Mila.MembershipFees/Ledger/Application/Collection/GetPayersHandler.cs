using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

internal sealed class GetPayersHandler(MembershipFeesDbContext database)
    : IHandler<GetPayerOfMember, PayerName>,
        IHandler<GetPeopleOfHouseholds, IReadOnlyList<PersonWithPayer>>,
        IHandler<GetEverybodyWithPayer, IReadOnlyList<PersonWithPayer>>
{
    public async Task<Result<PayerName>> Handle(GetPayerOfMember request, CancellationToken cancellationToken)
    {
        var payers =
            from member in database.Members
            join payer in database.Members on member.HouseholdPayerId ?? member.MemberId equals payer.MemberId
            where member.MemberId == request.MemberId
            select new PayerName(payer.MemberId, payer.MemberName, payer.IsContact);
        return await payers.SingleOrDefaultAsync(cancellationToken) is { } found ? found : MemberErrors.NotFound;
    }

    public async Task<Result<IReadOnlyList<PersonWithPayer>>> Handle(GetPeopleOfHouseholds request, CancellationToken cancellationToken) =>
        await WithPayers(database.Members.Where(person => person.HouseholdPayerId != null)).ToListAsync(cancellationToken);

    public async Task<Result<IReadOnlyList<PersonWithPayer>>> Handle(GetEverybodyWithPayer request, CancellationToken cancellationToken) =>
        await WithPayers(database.Members.OrderBy(person => person.MemberId)).ToListAsync(cancellationToken);

    private static IQueryable<PersonWithPayer> WithPayers(IQueryable<BilledMember> people) => people.Select(person => new PersonWithPayer(
        person.MemberId, person.IsContact ? null : person.MemberNumber, person.MemberName, person.HouseholdPayerId ?? person.MemberId));
}
