using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.MembershipFees.Privacy;

/// <summary>The copies of name and number follow the member by themselves. Left to erase are the notes.</summary>
internal sealed class FeePersonalData(MembershipFeesDbContext database) : IPersonalData
{
    public int Order => 20;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var types = await database.FeeTypes.ToDictionaryAsync(type => type.Id, type => type.Name, cancellation);
        var fees = await database.Fees.AsNoTracking().Where(fee => fee.MemberId == person.Id).ToListAsync(cancellation);
        var cycles = await CyclesOf(person).AsNoTracking().OrderBy(cycle => cycle.CycleStart).ToListAsync(cancellation);
        var payments = await PaymentsOf(person).AsNoTracking().OrderBy(payment => payment.Id).ToListAsync(cancellation);
        return
        [
            DataSection.Of("fee", Phrase.Of("Fees"), fees, fee =>
            [
                new("fee_type", Phrase.Of("Fee type"), types.GetValueOrDefault(fee.FeeTypeId ?? default)),
                new("fee_start_date", Phrase.Of("Fee start"), fee.FeeStart),
                new("credit", Phrase.Of("Credit"), new PaymentLines(payments).Credit),
            ]),
            DataSection.Of("cycles", Phrase.Of("Cycles"), cycles, cycle =>
            [
                new("cycle_start", Phrase.Of("First day"), cycle.CycleStart),
                new("cycle_end", Phrase.Of("Last day"), cycle.CycleEnd),
                new("fee_type", Phrase.Of("Fee type"), types.GetValueOrDefault(cycle.FeeTypeId)),
                new("amount", Phrase.Of("Amount"), cycle.Amount),
                new("status", Phrase.Of("Status"), cycle.Status.Label()),
                new("notes", Phrase.Of("Notes"), withStaffNotes ? cycle.Notes : null),
            ]),
            DataSection.Of("payments", Phrase.Of("Payments"), payments, payment =>
            [
                new("paid_on", Phrase.Of("Date"), payment.PaidOn),
                new("amount", Phrase.Of("Amount"), payment.Amount),
                new("method", Phrase.Of("Type"), payment.Method.Label()),
                new("note", Phrase.Of("Notes"), withStaffNotes ? payment.Note : null),
            ]),
        ];
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        await CyclesOf(person).ExecuteUpdateAsync(set => set.SetProperty(cycle => cycle.Notes, (string?)null), cancellation);
        await PaymentsOf(person).ExecuteUpdateAsync(set => set.SetProperty(payment => payment.Note, (string?)null), cancellation);
        await database.RedactAsync(person, "fees.items", ["notes"], cancellation);
        await database.RedactAsync(person, "fees.payments", ["note"], cancellation);
    }

    private IQueryable<Cycle> CyclesOf(Person person) => database.Cycles.Where(cycle => cycle.MemberId == person.Id);

    private IQueryable<Payment> PaymentsOf(Person person) => database.Payments.Where(payment => payment.MemberId == person.Id);
}
