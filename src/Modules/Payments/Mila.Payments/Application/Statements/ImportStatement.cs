using Microsoft.EntityFrameworkCore;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Infrastructure.Statements;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Application.Statements;

/// <param name="Columns">For a table whose headers Mila does not know: the header for date, amount, name, iban or purpose.</param>
internal sealed record ImportStatement(byte[] Content, bool DryRun = false, IReadOnlyDictionary<string, string>? Columns = null)
    : ICommand<StatementReport>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>Each booked entry is in exactly one of the four counts. A batch counts as matched only if all of its payments are.</summary>
internal sealed record StatementReport(
    int Entries,
    decimal Credits,
    decimal Debits,
    int Matched,
    int Suggested,
    int Unmatched,
    int AlreadyKnown,
    IReadOnlyList<string> Warnings)
{
    public Phrase Describe() => Entries == 0
        ? Phrase.Of("This statement has no booked entries.")
        : Phrase.Join("\n", Counts().Where(each => each.Count > 0).Select(each => each.Line));

    private (int Count, Phrase Line)[] Counts() =>
    [
        (Entries, Phrase.Count(Entries, "{0} entry: {1:C} in, {2:C} out.", "{0} entries: {1:C} in, {2:C} out.", Credits, Debits)),
        (Matched, Phrase.Count(Matched, "Mila has matched {0} entry.", "Mila has matched {0} entries.")),
        (Suggested, Phrase.Count(Suggested, "{0} has a suggestion for you to check.", "{0} have a suggestion for you to check.")),
        (Unmatched, Phrase.Count(Unmatched, "{0} fits no member.", "{0} fit no member.")),
        (AlreadyKnown, Phrase.Count(AlreadyKnown, "{0} was imported before.", "{0} were imported before.")),
    ];
}

internal sealed record StatementImported(StatementReport Report) : IDomainEvent;

internal sealed class ImportStatementHandler(
    PaymentsDbContext database,
    DatabaseSession session,
    StatementBooking booking,
    UnitOfWork unitOfWork,
    Translator translator,
    ClubClock clock) : IHandler<ImportStatement, StatementReport>
{
    public async Task<Result<StatementReport>> Handle(ImportStatement request, CancellationToken cancellationToken)
    {
        var files = StatementFile.Read(request.Content, request.Columns ?? new Dictionary<string, string>());
        var foreign = string.Join(", ", files.SelectMany(file => file.Entries).Select(entry => entry.Currency).Except(["EUR"]));
        files.ForEach(file => file.Entries.RemoveAll(entry => entry.Currency != "EUR"));
        var entries = files.SelectMany(file => file.Entries).ToList();
        var otherCurrency = Phrase.Of("This file holds entries in {0}. Mila books only euros and leaves these out.", foreign);
        if (foreign.Length > 0 && entries.Count == 0)
        {
            return Error.Invalid("file", "other_currency", otherCurrency);
        }

        await session.LockAsync(PaymentsDbContext.Lock, cancellationToken);
        var fresh = (await RememberAsync(files, cancellationToken)).ConvertAll(entry =>
            entry.Payments.Select(payment => (LineOf(entry, payment), payment)).ToList());
        await booking.BookAsync([.. fresh.SelectMany(lines => lines)], cancellationToken);

        var outcomes = fresh.CountBy(lines => lines.Max(line => line.Item1.Status)).ToDictionary();
        IEnumerable<Phrase> warnings =
        [
            .. files.SelectMany(file => file.Warnings),
            .. foreign.Length > 0 ? [otherCurrency] : Array.Empty<Phrase>(),
        ];
        var report = new StatementReport(
            entries.Count,
            entries.Sum(entry => Math.Max(entry.Amount, 0)),
            entries.Sum(entry => Math.Max(-entry.Amount, 0)),
            outcomes.GetValueOrDefault(LineStatus.Booked),
            outcomes.GetValueOrDefault(LineStatus.Suggested),
            outcomes.GetValueOrDefault(LineStatus.Unmatched) + outcomes.GetValueOrDefault(LineStatus.Ignored),
            entries.Count - fresh.Count,
            [.. warnings.Select(warning => translator[warning]).Distinct().Take(10)]);
        unitOfWork.Raise(new StatementImported(report));
        return report;
    }

    private BankLine LineOf(BankEntry entry, BankPayment payment) => new()
    {
        ImportedAt = clock.Now,
        BookedOn = entry.BookedOn,
        Amount = payment.Amount,
        Name = payment.Name,
        Purpose = payment.Purpose ?? payment.Kind,
        ReturnCode = payment.ReturnCode,
    };

    /// <summary>
    /// Each known entry stands for one of a file's entries that read the same, so two equal payments on one day both count.
    /// Where the bank gave both a reference, the references decide.
    /// </summary>
    /// <returns>The entries that are new.</returns>
    private async Task<List<BankEntry>> RememberAsync(List<Statement> files, CancellationToken cancellation)
    {
        var alike = files.ConvertAll(file => file.Entries.ToLookup(entry => entry.Fingerprint));
        var prints = alike.SelectMany(file => file.Select(group => group.Key)).Distinct().ToList();
        var stored = (
            await database.KnownEntries.AsNoTracking().Where(known => prints.Contains(known.Fingerprint)).ToListAsync(cancellation)
        ).ToLookup(known => known.Fingerprint);
        var references = prints.ToDictionary(print => print, print => stored[print].Select(known => known.BankReference).ToList());
        List<(BankEntry Entry, string Print)> fresh = [];
        foreach (var group in alike.SelectMany(file => file))
        {
            List<string?> unused = [.. references[group.Key]];
            var withoutTwin = group.Where(entry => !unused.Remove(entry.BankReference)).ToList();
            var added = withoutTwin.FindAll(entry => !(unused.Count > 0 && unused.Remove(entry.BankReference is null ? unused[0] : null)));
            references[group.Key].AddRange(added.Select(entry => entry.BankReference));
            fresh.AddRange(added.Select(entry => (entry, group.Key)));
        }

        await database.CopyAsync(fresh.ConvertAll(each => new KnownEntry(Ids.Next(), each.Print, each.Entry.BankReference)), cancellation);
        return fresh.ConvertAll(each => each.Entry);
    }
}
