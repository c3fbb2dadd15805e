using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Mandates.Application;

/// <summary>Release 0.1.0 did not note what an imported mandate came with, so a change before its first debit went unreported.</summary>
internal sealed partial class NoteImportedMandates(PaymentsDbContext database, ISettings settings) : IDataRepair
{
    public string Name => "payments.note_imported_mandates";

    public async Task RunAsync(CancellationToken cancellation)
    {
        var club = ClubAccount.In(settings, forDebits: true) is { Failed: false } account ? account.Value : null;
        var inUse = await database.Mandates.Where(mandate => mandate.LastUsedOn != null).ToListAsync(cancellation);

        // No other program has used a reference that Mila made up. One that Mila has collected with has its account already.
        inUse.FindAll(mandate => mandate.CollectedFrom is not null || !MadeUp().IsMatch(mandate.Reference))
            .ForEach(mandate => mandate.NoteEarlierUse(club));
    }

    [GeneratedRegex("^MD-[2-9A-Z]{12}$")]
    private static partial Regex MadeUp();
}
