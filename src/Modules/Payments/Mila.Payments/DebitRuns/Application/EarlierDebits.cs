using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>
/// What the payers' banks have been told of mandates. It is read from the debits and not kept with the mandate, so that it follows
/// whatever is booked, undone, cancelled or returned, in any order.
/// </summary>
internal sealed class EarlierDebits(ILookup<Guid, EarlierDebits.Row> byMandate, ILookup<string, EarlierDebits.Row> byReference)
{
    public static async Task<EarlierDebits> ReadAsync(PaymentsDbContext database, List<Mandate> mandates, CancellationToken cancellation)
    {
        Guid[] ids = [.. mandates.Select(mandate => mandate.Id), .. mandates.Select(mandate => mandate.SplitFromId).OfType<Guid>()];
        var keys = mandates.ConvertAll(mandate => mandate.ReferenceKey);

        // Years of debits on the same terms come as one row. An erasure has emptied the reference.
        var rows = await database.Database.SqlQuery<Row>($"""
            SELECT debit.mandate_id, NULLIF(debit.mandate_reference, '') AS reference, debit.iban, run.creditor_name, run.creditor_id,
                debit.status IN ('collected', 'taken_back') AS is_accepted, max(run.collect_on) AS due_on, max(run.id::text) AS last_run
            FROM payments.debits debit JOIN payments.runs run ON run.id = debit.run_id
            WHERE debit.status <> 'cancelled'
                AND (debit.mandate_id IN (SELECT unnest({ids})) OR upper(debit.mandate_reference) IN (SELECT unnest({keys})))
            GROUP BY 1, 2, 3, 4, 5, 6
            """).ToListAsync(cancellation);
        rows = [.. rows.OrderByDescending(row => row.DueOn).ThenByDescending(row => row.LastRun, StringComparer.Ordinal)];
        return new(rows.ToLookup(row => row.MandateId), rows.ToLookup(row => row.Reference ?? "", StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Newest first: its own debits, those of a mandate that it continues, and what it came with from another program.</summary>
    public List<Presentation> Of(Mandate mandate) =>
    [
        .. byMandate[mandate.Id]
            .Union(byMandate[mandate.SplitFromId ?? Guid.Empty])
            .Union(byReference[mandate.Reference])
            .Select(row => new Presentation(new(row.Reference, row.Iban, row.CreditorName, row.CreditorId), row.IsAccepted)),
        new(mandate.Origin, IsAccepted: true),
    ];

    internal sealed record Row(
        Guid MandateId,
        string? Reference,
        string? Iban,
        string? CreditorName,
        string? CreditorId,
        bool IsAccepted,
        DateOnly DueOn,
        string LastRun);
}
