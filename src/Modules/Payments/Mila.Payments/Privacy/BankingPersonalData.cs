using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Payments.Privacy;

internal sealed class BankingPersonalData(
    PaymentsDbContext database, MandateAssigner assigner, BankLineErasure lineErasure, LooseMentions loose) : IPersonalData
{
    public int Order => 30;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var fullName = $"{person.FirstName} {person.LastName}".Trim();
        var mandates = (await database.MandatesOfAsync([person.Id], cancellation)).Values;
        var way = (await database.OtherWaysOfAsync([person.Id], cancellation)).GetValueOrDefault(person.Id);
        var debits = await DebitsOf(person).OrderBy(debit => debit.Id)
            .Join(database.Runs, debit => debit.RunId, run => run.Id, (debit, run) => new { Debit = debit, run.CollectOn })
            .ToListAsync(cancellation);
        var items = await (
            from line in database.DebitLines
            where line.MemberId == person.Id
            join debit in database.Debits on line.DebitId equals debit.Id
            join run in database.Runs on debit.RunId equals run.Id
            orderby debit.Id, line.Position
            select new { run.CollectOn, line.Text, line.Amount }).ToListAsync(cancellation);
        var lines = await BankLineErasure.LinesOf(database, person).AsNoTracking().OrderBy(line => line.BookedOn).ToListAsync(cancellation);
        var reminders = await RemindersOf(person).OrderBy(reminder => reminder.Id).ToListAsync(cancellation);
        return
        [
            DataSection.Of("mandates", Phrase.Of("Mandate"), mandates, mandate =>
            [
                new("account_holder", Phrase.Of("Account holder"), mandate.AccountHolder),
                new("iban", Phrase.Verbatim("IBAN"), mandate.IsHeldBy(fullName) ? mandate.Iban : BankNumbers.Masked(mandate.Iban)),
                new("bic", Phrase.Verbatim("BIC"), mandate.Bic),
                new("reference", Phrase.Of("Mandate reference"), mandate.Reference),
                new("signed_on", Phrase.Of("Signed on"), mandate.SignedOn),
                new("holder_address", Phrase.Of("Account holder’s address"), withStaffNotes || mandate.IsHeldBy(fullName)
                    ? mandate.HolderAddress?.InOneLine()
                    : null),
                new("former_iban", Phrase.Of("Former IBAN"), Masked(mandate.CollectedFrom == mandate.Iban ? null : mandate.CollectedFrom)),
                new("former_reference", Phrase.Of("Former reference"), mandate.CollectedAs == mandate.Reference
                    ? null
                    : mandate.CollectedAs),
                new("payment_way", PaymentWays.Title, way.Label()),
            ]) with
            {
                Purpose = Phrase.Of("Collecting fees by direct debit"),
            },
            DataSection.Of("debits", Phrase.Of("Direct debits"), debits, each =>
            [
                new("collect_on", Phrase.Of("Date"), each.CollectOn),
                new("amount", Phrase.Of("Amount"), each.Debit.Amount),
                new("taken_back_amount", Phrase.Of("Taken back"), each.Debit.TakenBackAmount > 0 ? each.Debit.TakenBackAmount : null),
                new("return_code", Phrase.Of("Return code"), each.Debit.ReturnCode),
                new("iban", Phrase.Verbatim("IBAN"), Masked(each.Debit.Iban)),
            ]) with
            {
                Recipient = Phrase.Of("The club’s bank and yours"),
            },
            DataSection.Of("debit_items", Phrase.Of("Their own fees and charges in direct debits"), items, item =>
            [
                new("collect_on", Phrase.Of("Date"), item.CollectOn),
                new("text", Phrase.Of("Text"), item.Text),
                new("amount", Phrase.Of("Amount"), item.Amount),
            ]),
            DataSection.Of("bank_lines", Phrase.Of("Bank statements"), lines, line =>
            [
                new("booked_on", Phrase.Of("Date"), line.BookedOn),
                new("amount", Phrase.Of("Amount"), line.Amount),
                new("name", Phrase.Of("Name"), withStaffNotes ? line.Name : null),
                new("iban", Phrase.Verbatim("IBAN"), withStaffNotes && line.Iban is { } iban ? BankNumbers.Masked(iban) : null),
                new("purpose", Phrase.Of("Text"), withStaffNotes ? line.Purpose : null),
                new("mandate_reference", Phrase.Of("Mandate reference"), withStaffNotes ? line.MandateReference : null),
                new("references", Phrase.Of("The bank’s references"), withStaffNotes ? line.ReferenceText : null),
            ]),
            DataSection.Of("reminders", Phrase.Of("Reminders"), reminders, reminder =>
                [new("sent_on", Phrase.Of("Date"), reminder.SentOn), new("text", Phrase.Of("Text"), reminder.Text)]),
        ];
    }

    // A debit file is what the bank was given, so it is deleted rather than altered.
    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        var own = database.DebitLines.Where(line => line.MemberId == person.Id);
        var runIds = await DebitsOf(person).Select(debit => debit.RunId)
            .Union(own.Join(database.Debits, line => line.DebitId, debit => debit.Id, (_, debit) => debit.RunId))
            .ToListAsync(cancellation);
        var open = database.Runs.Where(run =>
            runIds.Contains(run.Id) && database.Debits.Any(debit => debit.RunId == run.Id && debit.Status == DebitStatus.Pending));
        if (await open.Select(run => run.Name).FirstOrDefaultAsync(cancellation) is { } name)
        {
            throw new RuleViolationException(
                Error.Conflict("open_run", Phrase.Of("This person is in the open debit run “{0}”. Book or cancel it first.", name)));
        }

        await lineErasure.EraseAsync(person, cancellation);
        await assigner.ChangeAsync([new(person.Id, null)], cancellation);
        await ForgetDebitedAccounts.ForAsync(database, [person.Id], cancellation);
        await database.DebitFiles.Where(file => runIds.Contains(file.RunId)).ExecuteDeleteAsync(cancellation);
        await DebitsOf(person).ExecuteUpdateAsync(set => set.SetProperty(debit => debit.MandateReference, ""), cancellation);
        await own.Where(line => line.IsCharge).ExecuteUpdateAsync(set => set.SetProperty(line => line.Text, "…"), cancellation);
        await loose.SweepAsync(database, person, "payments.debit_lines", ["text"], cancellation);
        await RemindersOf(person).ExecuteDeleteAsync(cancellation);
        await EraseFromOthersRemindersAsync(person, cancellation);
    }

    private static string? Masked(string? iban) => string.IsNullOrEmpty(iban) ? null : BankNumbers.Masked(iban);

    private async Task EraseFromOthersRemindersAsync(Person person, CancellationToken cancellation)
    {
        foreach (var reminder in await database.Reminders.Where(each => each.MemberIds.Contains(person.Id)).ToListAsync(cancellation))
        {
            database.Entry(reminder).Property(each => each.Periods).CurrentValue = reminder.TextsWithoutChargesOf(person.Id);
        }
    }

    private IQueryable<Debit> DebitsOf(Person person) => database.Debits.AsNoTracking().Where(debit => debit.PayerId == person.Id);

    private IQueryable<Reminder> RemindersOf(Person person) =>
        database.Reminders.AsNoTracking().Where(reminder => reminder.PayerId == person.Id);
}
