using System.Xml.Linq;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>Release 0.1.0 kept a debit's account and a run's creditor only in the file, which an erasure deletes.</summary>
internal sealed class ReadTermsFromFiles(PaymentsDbContext database, ISettings settings) : IDataRepair
{
    private static readonly XNamespace Iso = "urn:iso:std:iso:20022:tech:xsd:pain.008.001.08";

    public string Name => "payments.read_terms_from_files";

    public async Task RunAsync(CancellationToken cancellation)
    {
        foreach (var runId in await database.Runs.Where(run => run.CreditorId == null).Select(run => run.Id).ToListAsync(cancellation))
        {
            if (await database.DebitFiles.AsNoTracking().SingleOrDefaultAsync(file => file.RunId == runId, cancellation) is { } found)
            {
                using var content = new MemoryStream(found.Content);
                await StoreAsync(runId, XDocument.Load(content).Descendants(Iso + "PmtInf").Single(), cancellation);
            }
        }

        // Without a file, today's creditor is the earliest that is known; a change from here on is then reported.
        if (ClubAccount.In(settings, forDebits: true) is { Failed: false } club)
        {
            var unknown = database.Runs.Where(run => run.CreditorId == null);
            await StoreCreditorAsync(unknown, club.Value.Name, club.Value.CreditorId, cancellation);
        }
    }

    private static string Text(XElement from, string path) =>
        path.Split('/').Aggregate(from, (element, name) => element.Element(Iso + name)!).Value;

    private static Task<int> StoreCreditorAsync(IQueryable<DebitRun> runs, string name, string id, CancellationToken cancellation) =>
        runs.ExecuteUpdateAsync(set => set.SetProperty(run => run.CreditorName, name).SetProperty(run => run.CreditorId, id), cancellation);

    private async Task StoreAsync(Guid runId, XElement batch, CancellationToken cancellation)
    {
        var (name, creditorId) = (Text(batch, "Cdtr/Nm"), Text(batch, "CdtrSchmeId/Id/PrvtId/Othr/Id"));
        await StoreCreditorAsync(database.Runs.Where(run => run.Id == runId), name, creditorId, cancellation);

        var debits = batch.Elements(Iso + "DrctDbtTxInf").ToList();
        var ids = debits.ConvertAll(debit => Text(debit, "PmtId/EndToEndId"));
        var ibans = debits.ConvertAll(debit => Text(debit, "DbtrAcct/Id/IBAN"));
        await database.Database.ExecuteSqlAsync(
            $"""
            UPDATE payments.debits debit SET iban = told.iban
            FROM unnest({ids}, {ibans}) AS told (id, iban) WHERE debit.end_to_end_id = told.id
            """,
            cancellation);
    }
}
