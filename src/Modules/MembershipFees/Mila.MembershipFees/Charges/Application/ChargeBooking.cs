using MediatR;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Charges.Application;

/// <summary>Puts new charges into their members' ledgers, where credit pays them at once.</summary>
internal sealed class ChargeBooking(LedgerStore ledgers)
{
    /// <summary>Refused if one of the members does not exist.</summary>
    public async Task<Result<Unit>> AddAsync(IReadOnlyList<Charge> charges, CancellationToken cancellation)
    {
        var byMember = charges.ToLookup(charge => charge.MemberId);
        var added = 0;
        var result = await ledgers.ChangeEachAsync(
            byMember.Select(ofMember => ofMember.Key),
            ledger =>
            {
                var own = ledger.People.Where(person => !person.IsContact).SelectMany(member => byMember[member.MemberId]).ToList();
                ledger.Add(own);
                added += own.Count;
                return Result.Done;
            },
            cancellation);
        return result.Then(_ => added == charges.Count ? Result.Done : MemberErrors.NotFound);
    }
}
