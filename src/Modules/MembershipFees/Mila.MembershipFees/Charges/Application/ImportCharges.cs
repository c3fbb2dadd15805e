using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Charges.Application;

/// <summary>Bills a table of charges, all or none. A row that an earlier file has billed is passed over.</summary>
internal sealed record ImportCharges(byte[] File, bool DryRun = false) : ICommand<ChargeImportReport>
{
    public const int Megabytes = 2;
    public const long MaxBytes = Megabytes * 1024L * 1024;

    public static Error TooLarge { get; } = new(
        ErrorKind.TooLarge, "file_too_large", Phrase.Of("This file is larger than {0} MB. Split it into several.", Megabytes), "file");

    /// <summary>For the rows that have none.</summary>
    public string? Text { get; init; }

    /// <summary>For the rows that have none; by default today.</summary>
    public DateOnly? DueOn { get; init; }

    /// <summary>What the preview showed. The import is refused if that has changed since.</summary>
    public decimal? ExpectedSum { get; init; }

    public Permission Permission => FeePermissions.ImportCharges;
}

/// <param name="Known">Billed by an earlier file.</param>
/// <param name="Empty">With no amount, or 0.</param>
internal sealed record ChargeImportReport(
    IReadOnlyList<ChargeRow> Added, IReadOnlyList<ChargeRow> Known, IReadOnlyList<ChargeRow> Empty, IReadOnlyList<Phrase> Warnings)
{
    public decimal Sum => Added.Sum(row => row.Details!.Amount!.Value);

    public IEnumerable<Phrase> Describe()
    {
        yield return Added.Count == 0 ? Phrase.Of("There is nothing new to bill.") : LedgerEffects.Charged.Describe(Added.Count, Sum);
        if (Known.Count > 0)
        {
            yield return Phrase.Count(
                Known.Count,
                "{0} row was billed by an earlier file, and is left out. To bill it again, give it another text or due date.",
                "{0} rows were billed by an earlier file, and are left out. To bill them again, give them another text or due date.");
        }

        if (Empty.Count > 0)
        {
            yield return Phrase.Count(Empty.Count, "{0} row has no amount, and is left out.", "{0} rows have no amount, and are left out.");
        }
    }
}

internal sealed class ImportChargesHandler(MembershipFeesDbContext database, ChargeBooking booking, ClubClock clock)
    : IHandler<ImportCharges, ChargeImportReport>
{
    private const int MostErrors = 50;

    public async Task<Result<ChargeImportReport>> Handle(ImportCharges request, CancellationToken cancellationToken)
    {
        if (request.File.Length > ImportCharges.MaxBytes)
        {
            return ImportCharges.TooLarge;
        }

        using var file = new MemoryStream(request.File);
        var table = TableReader.Open(file, ChargeColumns.IsKnown, cancellationToken: cancellationToken);
        var columns = table.Then(opened => ChargeColumns.Of(opened, hasText: TypedText.Line(request.Text) is not null));
        if (columns.Failed)
        {
            return columns.Errors[0] with { Field = "file" };
        }

        var members = await database.Members.AsNoTracking().Where(member => !member.IsContact).ToListAsync(cancellationToken);
        var reader = new ChargeRowReader(columns.Value, new(members), request.Text, request.DueOn, clock.Today);
        var lines = table.Value.Rows.ToLookup(reader.IsTotal);
        var rows = lines[false].Select(reader.Read).ToList();
        if (rows.SelectMany(row => row.Errors).ToList() is [_, ..] errors)
        {
            return Shortened(errors);
        }

        var warnings = WarningsOf(table.Value, columns.Value)
            .Concat(lines[true].Select(row => Phrase.Of("Line {0} is taken for a total, and is left out.", row.Line)));
        var report = await SortAsync(rows.ConvertAll(row => row.Value), warnings, cancellationToken);
        if (request.ExpectedSum is { } expected && expected != report.Sum && report.Added.Count > 0)
        {
            return Error.Conflict("plan_changed", Phrase.Of("The charges have changed since the preview. Please upload the file again."));
        }

        var charges = report.Added.Select(row => Charge.Typed(row.Member.MemberId, row.Details!, row.Key)).ToList();
        return (await booking.AddAsync(charges, cancellationToken)).Map(_ => report);
    }

    private static List<Error> Shortened(List<Error> errors)
    {
        var shown = errors.Take(MostErrors).Select(error => error with { Kind = ErrorKind.Invalid, Field = null }).ToList();
        var more = errors.Count - shown.Count;
        var closing = more > 0
            ? Phrase.Of("There are {0:N0} more faults. Nothing has been billed.", more)
            : Phrase.Of("Nothing has been billed. Correct the file and import it again.");
        return [.. shown, Error.Invalid(null, "file_refused", closing)];
    }

    private static IEnumerable<Phrase> WarningsOf(Table table, ChargeColumns columns)
    {
        var unused = table.Columns.Where(column => !columns.Uses(column) && column.Samples.Count > 0)
            .Select(column => column.Label)
            .ToList();
        if (unused.Count > 0)
        {
            yield return Phrase.Of("These columns are not used: {0}.", string.Join(", ", unused));
        }

        if (table.SheetNames.Count > 1)
        {
            yield return Phrase.Of("Only the sheet “{0}” is read.", table.SheetName);
        }

        if (columns[ChargeField.Text]?.GarbledWarning is { } garbled)
        {
            yield return garbled;
        }
    }

    // Two equal rows in one file are two charges, and both are known afterwards.
    private async Task<ChargeImportReport> SortAsync(List<ChargeRow> rows, IEnumerable<Phrase> warnings, CancellationToken cancellation)
    {
        string[] keys = [.. rows.Select(row => row.Key).Distinct()];
        var billed = await database.Charges.Where(charge => keys.Contains(charge.RowKey))
            .GroupBy(charge => new { charge.MemberId, charge.RowKey })
            .Select(same => new { same.Key, Count = same.Count() })
            .ToDictionaryAsync(same => (same.Key.MemberId, same.Key.RowKey), same => same.Count, cancellation);
        var owing = rows.FindAll(row => row.Details is not null);
        var known = owing.GroupBy(row => (row.Member.MemberId, (string?)row.Key))
            .SelectMany(same => same.Take(billed.GetValueOrDefault(same.Key)))
            .ToList();
        var added = owing.Except(known).ToList();
        var former = added.Where(row => row.Member.HasLeftBefore(clock.Today))
            .Select(row => Phrase.Of("Line {0}: {1} has left the club, and is billed all the same.", row.Line, row.Member.MemberName));
        var repeats = await WarnOfRepeatsAsync(added, cancellation);
        return new(added, known, rows.FindAll(row => row.Details is null), [.. warnings, .. former, .. repeats]);
    }

    // A row with a corrected amount or due date is a new row, and would be billed beside the old one unnoticed.
    private async Task<IEnumerable<Phrase>> WarnOfRepeatsAsync(List<ChargeRow> added, CancellationToken cancellation)
    {
        Guid[] memberIds = [.. added.Select(row => row.Member.MemberId).Distinct()];
        var open = await database.Charges
            .Where(charge => memberIds.Contains(charge.MemberId) && charge.Status == OpenItems.Status && charge.Text != null)
            .Select(charge => new { charge.MemberId, charge.Text })
            .ToListAsync(cancellation);
        var owed = open.Select(charge => (charge.MemberId, HeaderName.Normalize(charge.Text!))).ToHashSet();
        var repeats = added.FindAll(row => owed.Contains((row.Member.MemberId, HeaderName.Normalize(row.Details!.Text!))));
        if (repeats is not [var first, ..])
        {
            return [];
        }

        return
        [
            Phrase.Count(
                repeats.Count,
                "{0} row is billed beside an open charge with the same text: line {1}, {2}. If it is a correction, delete the old charge.",
                "{0} rows are billed beside open charges with the same text, first line {1}, {2}. If they are corrections, delete the old "
                + "charges.",
                first.Line,
                first.Member.MemberName),
        ];
    }
}
