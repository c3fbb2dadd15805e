using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <param name="Columns">For a table whose headers Mila does not know: the header for date, amount, name, iban or purpose.</param>
internal sealed record ImportStatement(byte[] Content, bool DryRun = false, IReadOnlyDictionary<string, string>? Columns = null)
    : ICommand<StatementReport>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class ImportStatementHandler(
    PaymentsDbContext database, StatementBooking booking, UnitOfWork unitOfWork, Translator translator, ClubClock clock)
    : IHandler<ImportStatement, StatementReport>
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

        var fresh = (await RememberAsync(files, cancellationToken)).ConvertAll(LinesOf);
        await booking.BookAsync(fresh.SelectMany(lines => lines), cancellationToken);

        var outcomes = fresh.CountBy(lines => lines.Max(each => each.Line.Status)).ToDictionary();
        var warnings = files.SelectMany(file => file.Warnings).ToList();
        if (foreign.Length > 0)
        {
            warnings.Add(otherCurrency);
        }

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

    /// <param name="known">The bank's references of the known entries that read the same. Each is used up by one entry.</param>
    private static List<BankEntry> NewAmong(IEnumerable<BankEntry> alike, List<string?> known)
    {
        List<BankEntry> withoutTwin = [];
        foreach (var entry in alike)
        {
            var hadTwin = known.Remove(entry.BankReference);
            if (!hadTwin)
            {
                withoutTwin.Add(entry);
            }
        }

        List<BankEntry> added = [];
        foreach (var entry in withoutTwin)
        {
            var standIn = known.FindIndex(reference => reference is null || entry.BankReference is null);
            if (standIn < 0)
            {
                added.Add(entry);
            }
            else
            {
                known.RemoveAt(standIn);
            }
        }

        return added;
    }

    private List<NewLine> LinesOf(BankEntry entry) =>
        [.. entry.Payments.Select(payment => new NewLine(BankLine.Of(entry.BookedOn, payment, clock.Now), payment))];

    /// <summary>
    /// Each known entry stands for one of a file's entries that read the same, so two equal payments on one day both count.
    /// Where the bank gave both a reference, the references decide.
    /// </summary>
    /// <returns>The entries that are new.</returns>
    private async Task<List<BankEntry>> RememberAsync(List<Statement> files, CancellationToken cancellation)
    {
        var alike = files.ConvertAll(file => file.Entries.ToLookup(entry => entry.Fingerprint));
        var prints = alike.SelectMany(file => file.Select(group => group.Key)).Distinct().ToList();
        var entries = database.KnownEntries.AsNoTracking().Where(known => prints.Contains(known.Fingerprint));
        var stored = (await entries.ToListAsync(cancellation)).ToLookup(known => known.Fingerprint);
        var references = prints.ToDictionary(print => print, print => stored[print].Select(known => known.BankReference).ToList());
        List<(BankEntry Entry, string Print)> fresh = [];
        foreach (var group in alike.SelectMany(file => file))
        {
            var added = NewAmong(group, known: [.. references[group.Key]]);
            references[group.Key].AddRange(added.Select(entry => entry.BankReference));
            fresh.AddRange(added.Select(entry => (entry, group.Key)));
        }

        await database.CopyAsync(fresh.ConvertAll(each => new KnownEntry(Ids.Next(), each.Print, each.Entry.BankReference)), cancellation);
        return fresh.ConvertAll(each => each.Entry);
    }
}
