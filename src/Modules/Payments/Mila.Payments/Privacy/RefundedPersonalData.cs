using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Application;
using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Payments.Privacy;

internal sealed class RefundedPersonalData(PaymentsDbContext database, ClubClock clock, LooseMentions loose) : IPersonalData
{
    public int Order => 31;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var refunds = await database.Refunds.AsNoTracking().Where(refund => refund.PayerId == person.Id).OrderBy(refund => refund.Id)
            .Join(database.RefundRuns, refund => refund.RunId, run => run.Id, (refund, run) => new { Refund = refund, run.ExecuteOn })
            .ToListAsync(cancellation);
        return
        [
            DataSection.Of("refunds", Phrase.Of("Refunds"), refunds, each =>
            [
                new("execute_on", Phrase.Of("Date"), each.ExecuteOn),
                new("amount", Phrase.Of("Amount"), each.Refund.Amount),
                new("status", Phrase.Of("Status"), each.Refund.Status.Label()),
                new("account_holder", Phrase.Of("Account holder"), TypedText.Line(each.Refund.AccountHolder)),
                new("iban", Phrase.Verbatim("IBAN"), IbanFor(person, each.Refund)),
            ]) with
            {
                Recipient = Phrase.Of("The club’s bank and yours"),
            },
        ];
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        await ForgetRefundAccounts.ForAsync(database, new() { [person.Id] = NameOf(person) }, clock.Today, cancellation);
        await loose.SweepAsync(database, person, "payments.refunds", ["account_holder"], cancellation);
    }

    private static string NameOf(Person person) => $"{person.FirstName} {person.LastName}".Trim();

    // As with a mandate, another's account is not theirs to see.
    private static string? IbanFor(Person person, Refund refund) => refund.Iban switch
    {
        "" => null,
        var iban => SepaText.Names(refund.AccountHolder, NameOf(person)) ? iban : BankNumbers.Masked(iban),
    };
}
