using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

internal enum CycleFormat
{
    Csv,
    Xlsx,
    Json,
}

/// <param name="ForPeople">Headers and statuses in the reader's language instead of the API's words.</param>
internal sealed record ExportCycles(CycleFormat Format, CycleFilter Filter, bool ForPeople = false) : IQuery<Download>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class ExportCyclesHandler(MembershipFeesDbContext database, TableWriter tables, Translator translator, ClubClock clock)
    : IHandler<ExportCycles, Download>
{
    private static readonly (string Key, Phrase Label, Func<CycleRow, object?> Read)[] Columns =
    [
        ("member_number", Phrase.Of("Member number"), row => row.MemberNumber),
        ("member_name", Phrase.Of("Name"), row => row.MemberName),
        ("fee_type", Phrase.Of("Fee type"), row => row.FeeType),
        ("cycle_start", Phrase.Of("From"), row => row.CycleStart),
        ("cycle_end", Phrase.Of("Until"), row => row.CycleEnd),
        ("amount", Phrase.Of("Amount"), row => row.Amount),
        ("paid_amount", Phrase.Of("Paid"), row => row.PaidAmount),
        ("paid_on", Phrase.Of("Paid on"), row => row.PaidOn),
        ("status", Phrase.Of("Status"), row => row.Status),
        ("notes", Phrase.Of("Notes"), row => row.Notes),
    ];

    public Task<Result<Download>> Handle(ExportCycles request, CancellationToken cancellationToken)
    {
        var name = $"{translator["Fees"]}-{clock.Today:O}.{request.Format.WireName()}".ToLowerInvariant();
        var rows = database.Rows(request.Filter).AsAsyncEnumerable();
        if (request.Format == CycleFormat.Json)
        {
            return Task.FromResult(
                Result.Of(
                    new Download(name, "application/json", (output, token) =>
                        JsonSerializer.SerializeAsync(output, rows, WireJson.Options, token))));
        }

        var format = Enum.Parse<TableFormat>(request.Format.ToString());
        var table = new TableExport(
            translator["Fees"],
            clock.Today,
            [.. Columns.Select(column => request.ForPeople ? translator[column.Label] : column.Key)],
            rows.Select(IReadOnlyList<object?> (row) => Array.ConvertAll(Columns, column => Write(column.Read(row), request.ForPeople))));
        return Task.FromResult(
            Result.Of(new Download(name, format.ContentType(), (output, token) => tables.WriteAsync(format, table, output, token))));
    }

    private object? Write(object? value, bool forPeople) => value switch
    {
        ItemStatus status when forPeople => translator[status.Label()],
        ItemStatus status => status.WireName(),
        _ => value,
    };
}
