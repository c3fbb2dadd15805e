using MediatR;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Charges.Application;

/// <summary>Puts new charges into their members' ledgers, where credit pays them at once.</summary>
internal sealed class ChargeBooking(LedgerStore ledgers, Consequences consequences, ClubClock clock)
{
    private static readonly Effect DueWithJoining = new(
        "charges_due_with_joining",
        (count, _) => Phrase.Count(
            count,
            "{0} charge is for someone who has not yet joined, and is due on their join date.",
            "{0} charges are for people who have not yet joined, and are due on their join dates."));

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
                own.ForEach(charge => WaitForJoining(charge, ledger.Person(charge.MemberId)));
                ledger.Add(own);
                added += own.Count;
                return Result.Done;
            },
            cancellation);
        return result.Then(_ => added == charges.Count ? Result.Done : MemberErrors.NotFound);
    }

    private void WaitForJoining(Charge charge, BilledMember member)
    {
        if (charge.Cause == ChargeCause.Typed && member.JoinsAfter(clock.Today) && member.JoinsAfter(charge.DueOn))
        {
            charge.MoveDue(member.JoinDate!.Value);
            consequences.Add(DueWithJoining, 1);
        }
    }
}
