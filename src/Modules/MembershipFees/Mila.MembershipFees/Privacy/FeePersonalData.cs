using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.MembershipFees.Privacy;

/// <summary>The copies of name and number follow the member by themselves. Left to erase are the notes, and the texts of charges.</summary>
internal sealed class FeePersonalData(MembershipFeesDbContext database, LooseMentions loose) : IPersonalData
{
    public int Order => 20;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var types = await database.FeeTypes.ToDictionaryAsync(type => type.Id, type => type.Name, cancellation);
        var account = await database.Members.AsNoTracking().SingleOrDefaultAsync(member => member.MemberId == person.Id, cancellation);
        var fees = await database.Fees.AsNoTracking()
            .Where(fee => fee.MemberId == person.Id)
            .OrderBy(fee => fee.Position)
            .ToListAsync(cancellation);
        var items = await ItemsOf(person).AsNoTracking().OrderBy(item => item.DueOn).ThenBy(item => item.Id).ToListAsync(cancellation);
        var payments = await PaymentsOf(person).AsNoTracking().OrderBy(payment => payment.Id).ToListAsync(cancellation);
        return
        [
            DataSection.Of("fee", Phrase.Of("Fees"), fees.FindAll(fee => fee.IsMain), fee =>
            [
                new("fee_type", Phrase.Of("Fee type"), types.GetValueOrDefault(fee.FeeTypeId ?? default)),
                new("fee_start_date", Phrase.Of("Fee start"), fee.FeeStart),
                new("credit", Phrase.Of("Credit"), new PaymentLines(payments).Credit),
                new("own_amount", Phrase.Of("Own amount"), fee.OwnAmount?.Amount),
                new("interval", Phrase.Of("Pays"), account?.Rhythm?.Label()),
                new("extended_until", Phrase.Of("Reduction extended until"), fee.ExtendedUntil),
                new("paid_before_move_until", Phrase.Of("Paid before the move until"), fee.PaidBeforeMove?.Until),
                new("opening_balance", Phrase.Of("Balance at the move"), account?.OpeningBalance?.Amount),
            ]),
            DataSection.Of("further_fees", Phrase.Of("Further fees"), fees.FindAll(fee => !fee.IsMain && !fee.IsWithdrawn), fee =>
            [
                new("fee_type", Phrase.Of("Fee type"), types.GetValueOrDefault(fee.FeeTypeId ?? default)),
                new("since", Phrase.Of("From"), fee.Since),
                new("until", Phrase.Of("Until"), fee.Until),
                new("own_amount", Phrase.Of("Own amount"), fee.OwnAmount?.Amount),
                new("extended_until", Phrase.Of("Reduction extended until"), fee.ExtendedUntil),
                new("paid_before_move_until", Phrase.Of("Paid before the move until"), fee.PaidBeforeMove?.Until),
            ]),
            DataSection.Of("cycles", Phrase.Of("Cycles"), items.OfType<Cycle>().OrderBy(cycle => cycle.CycleStart).ToList(), cycle =>
            [
                new("cycle_start", Phrase.Of("First day"), cycle.CycleStart),
                new("cycle_end", Phrase.Of("Last day"), cycle.CycleEnd),
                new("fee_type", Phrase.Of("Fee type"), types.GetValueOrDefault(cycle.FeeTypeId)),
                new("amount", Phrase.Of("Amount"), cycle.Amount),
                new("explanation", Phrase.Of("Reason"), cycle.Explanation),
                new("due_on", Phrase.Of("Due on"), cycle.DueOn),
                new("status", Phrase.Of("Status"), cycle.Status.Label()),
                new("notes", Phrase.Of("Notes"), withStaffNotes ? cycle.Notes : null),
            ]) with
            {
                Purpose = Phrase.Of("Billing fees, and keeping the records that tax law demands"),
            },
            DataSection.Of("charges", Phrase.Of("Charges"), items.OfType<Charge>().ToList(), charge =>
            [
                new("text", Phrase.Of("Text"), charge.Words),
                new("amount", Phrase.Of("Amount"), charge.Amount),
                new("explanation", Phrase.Of("Reason"), charge.Explanation),
                new("due_on", Phrase.Of("Due on"), charge.DueOn),
                new("status", Phrase.Of("Status"), charge.Status.Label()),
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
        await ItemsOf(person).ExecuteUpdateAsync(set => set.SetProperty(item => item.Notes, (string?)null), cancellation);
        await database.Charges.Where(charge => charge.MemberId == person.Id).ExecuteUpdateAsync(
            set => set.SetProperty(charge => charge.Text, (string?)null).SetProperty(charge => charge.RowKey, (string?)null), cancellation);
        await PaymentsOf(person).ExecuteUpdateAsync(set => set.SetProperty(payment => payment.Note, (string?)null), cancellation);

        // One payment for several people has the same note in each of its lines.
        var shared = database.Payments.Where(line => line.Note != null && PaymentsOf(person).Any(own => own.ReceiptId == line.ReceiptId));
        foreach (var line in await shared.AsNoTracking().ToListAsync(cancellation))
        {
            var note = Person.Blanked(line.Note, person.Spellings);
            await database.Payments.Where(each => each.Id == line.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.Note, note), cancellation);
        }

        await loose.SweepAsync(database, person, "fees.items", ["notes", "text"], cancellation);
        await loose.SweepAsync(database, person, "fees.payments", ["note"], cancellation);
    }

    private IQueryable<Item> ItemsOf(Person person) => database.Items.Where(item => item.MemberId == person.Id);

    private IQueryable<Payment> PaymentsOf(Person person) => database.Payments.Where(payment => payment.MemberId == person.Id);
}
