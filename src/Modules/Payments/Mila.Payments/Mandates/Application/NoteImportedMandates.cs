using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Mandates.Application;

/// <summary>Release 0.1.0 did not note what an imported mandate came with, so a change before its first debit went unreported.</summary>
internal sealed class NoteImportedMandates(PaymentsDbContext database, ISettings settings) : IDataRepair
{
    private const string MadeUpReference = "^MD-[2-9A-Z]{12}$";

    public string Name => "payments.note_imported_mandates";

    // Does what Mandate.NoteEarlierUse does, for thousands. No other program has used a reference that Mila made up.
    public Task RunAsync(CancellationToken cancellation)
    {
        var club = ClubAccount.In(settings, forDebits: true) is { Failed: false } account ? account.Value : null;
        return database.Database.ExecuteSqlAsync(
            $"""
            UPDATE payments.mandates
            SET collected_from = iban, collected_as = reference, collected_by_name = {club?.Name}, collected_by_id = {club?.CreditorId}
            WHERE last_used_on IS NOT NULL AND collected_from IS NULL AND reference !~ {MadeUpReference}
            """,
            cancellation);
    }
}
