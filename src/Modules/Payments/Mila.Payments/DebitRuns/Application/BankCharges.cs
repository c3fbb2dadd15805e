using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>Turns what the banks took for returned debits into charges.</summary>
internal sealed class BankCharges(DebitReader reader, ISender sender, ClubClock clock)
{
    /// <summary>Passes over a debit whose charge exists already.</summary>
    /// <returns>Those for which nobody is left to charge.</returns>
    public async Task<List<Debit>> PassOnAsync(IReadOnlyList<Debit> debits, CancellationToken cancellation)
    {
        List<CausedCharge> charges = [];
        List<Debit> withNobody = [];
        foreach (var named in (await reader.NameAsync(debits, cancellation)).Where(named => !named.IsChargePassedOn))
        {
            if (MemberOf(named) is { } memberId)
            {
                charges.Add(named.Debit.PassOnCharge(memberId, clock.Today).Value);
            }
            else
            {
                withNobody.Add(named.Debit);
            }
        }

        if (charges.Count > 0)
        {
            (await sender.Send(new AddCharges(charges), cancellation)).ThrowIfFailed();
        }

        return withNobody;
    }

    private static Guid? MemberOf(NamedDebit debit)
    {
        if (debit.Payer is not { IsErased: false } payer)
        {
            return null;
        }

        Guid[] existing = [.. debit.Itemisation.People.Where(person => person.Lines[0].MemberName is not null).Select(one => one.MemberId)];
        if (existing.Length > 0)
        {
            return ChargedMember.Among(existing, payer.Id);
        }

        return payer.IsContact ? null : payer.Id;
    }
}
