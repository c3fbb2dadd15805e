using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;

namespace Mila.Payments.DebitRuns.Application;

/// <param name="Payer">Null if the payer has been deleted.</param>
/// <param name="IsChargePassedOn">The charge that passed on the banks' charge still exists.</param>
internal sealed record NamedDebit(Debit Debit, Addressee? Payer, Itemisation Itemisation, bool IsChargePassedOn);

/// <summary>Reads what belongs to debits, for one or thousands.</summary>
internal sealed class DebitReader(PaymentsDbContext database, ISender sender)
{
    public async Task<List<NamedDebit>> NameAsync(IReadOnlyList<Debit> debits, CancellationToken cancellation)
    {
        Guid[] ids = [.. debits.Select(debit => debit.Id)];
        var lines = await database.DebitLines.AsNoTracking()
            .Where(line => ids.Contains(line.DebitId))
            .OrderBy(line => line.Position)
            .ToListAsync(cancellation);
        var people = await sender.AddresseesAsync(
            debits.Select(debit => debit.PayerId).Concat(lines.Select(line => line.MemberId)), cancellation);
        var shown = lines.ToLookup(line => line.DebitId, line => line.Show(people));
        var passedOn = await PassedOnAsync(debits, cancellation);
        return
        [
            .. debits.Select(debit => new NamedDebit(
                debit, people.GetValueOrDefault(debit.PayerId), new(debit.PayerId, shown[debit.Id]), passedOn.Contains(debit.PassedOnAs))),
        ];
    }

    /// <summary>The items whose debit was returned or taken back, and the charges for that.</summary>
    public async Task<HashSet<Guid>> ItemsThatCameBackAsync(CancellationToken cancellation)
    {
        var debits = await database.Debits
            .Where(debit => debit.Status == DebitStatus.Returned || debit.TakenBackAmount > 0)
            .Select(debit => new { debit.ItemIds, debit.PassedOnAs })
            .ToListAsync(cancellation);
        return [.. debits.SelectMany(debit => debit.ItemIds), .. debits.Select(debit => debit.PassedOnAs).OfType<Guid>()];
    }

    private async Task<HashSet<Guid?>> PassedOnAsync(IReadOnlyList<Debit> debits, CancellationToken cancellation)
    {
        Guid[] ids = [.. debits.Select(debit => debit.PassedOnAs).OfType<Guid>()];
        return ids.Length == 0 ? [] : [.. (await sender.Send(new FindCharges(ids), cancellation)).Value];
    }
}
