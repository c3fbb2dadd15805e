using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Payments.Mandates.Application;

internal sealed class MandateImportColumns(PaymentsDbContext database, MandateAssigner assigner, ClubClock clock) : IImportColumns
{
    private readonly Dictionary<string, string> _ibanByReference = new(StringComparer.OrdinalIgnoreCase);
    private readonly SharedMandateRows _shared = new();

    public IReadOnlyList<ImportColumn> Columns => MandateExtras.Columns;

    public async Task<IReadOnlyDictionary<Guid, Values>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        (await database.MandatesOfAsync(memberIds, cancellation)).ToDictionary(
            each => each.Key, Values (each) => MandateExtras.Write(each.Value.Data));

    public async Task CheckAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation)
    {
        var withMandate = rows.Where(row => Columns.Any(column => row.Values.ContainsKey(column.Key))).ToList();
        var keys = withMandate
            .Select(row => row.Values.TryGetValue(MandateExtras.Reference, out var reference) ? reference.ToUpperInvariant() : null)
            .OfType<string>()
            .ToList();
        if (keys.Count > 0)
        {
            var known = await database.Mandates.AsNoTracking()
                .Where(mandate => keys.Contains(mandate.ReferenceKey))
                .ToListAsync(cancellation);
            known.ForEach(mandate => _ibanByReference[mandate.Reference] = mandate.Iban);
            known.ForEach(_shared.Know);
        }

        withMandate.ForEach(Check);
    }

    public async Task WriteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var given = values.Where(member => Columns.Any(column => member.Value.ContainsKey(column.Key))).ToDictionary();
        var current = await ReadAsync([.. given.Keys], cancellation);
        await assigner.ChangeAsync(
            [
                .. given.Select(member => new MandateChange(
                    member.Key, MandateExtras.Read(Over(member.Value, current.GetValueOrDefault(member.Key))), clock.Today)),
            ],
            cancellation);
    }

    public Task RestoreAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation) =>
        assigner.ChangeAsync(
            [
                .. values.Select(member => new MandateChange(
                    member.Key, member.Value.ContainsKey(MandateExtras.Iban) ? MandateExtras.Read(member.Value) : null)),
            ],
            cancellation);

    private static Dictionary<string, string> Over(IEnumerable<KeyValuePair<string, string>> values, Values? current) =>
        values.Concat(current ?? new Dictionary<string, string>()).DistinctBy(value => value.Key).ToDictionary();

    private void Check(ImportRow row)
    {
        var typed = MandateExtras.Read(Over(row.Values, row.Current));
        if (typed.Iban is null)
        {
            // Other programs fill in a reference for everyone, with or without an account.
            row.Warnings.Add(
                Error.Invalid(
                    MandateExtras.Iban, "no_iban", Phrase.Of("Without an IBAN there is no mandate, so its other columns are left out.")));
            Columns.ToList().ForEach(column => row.Values.Remove(column.Key));
            return;
        }

        var data = (typed with { AccountHolder = typed.AccountHolder ?? row.Data.DisplayName }).Check(clock.Today);
        if (!data.Failed && !TryClaimReference(data.Value, row))
        {
            data = MandateAssigner.ReferenceTaken(data.Value.Reference!);
        }

        foreach (var error in data.Errors)
        {
            row.Errors.Add(MandateExtras.AtItsKey(error));
        }

        if (!data.Failed)
        {
            typed = _shared.Align(data.Value, row);
            foreach (var (key, value) in MandateExtras.Write(typed))
            {
                row.Values[key] = value;
            }
        }

        if (typed.SignedOn is null)
        {
            row.Warnings.Add(
                Error.Invalid(
                    MandateExtras.Iban,
                    "no_signature",
                    Phrase.Of("This mandate has no date. Mila cannot collect with it until it has one.")));
        }
    }

    /// <returns>False if the reference belongs to another account, in Mila or earlier in the file.</returns>
    private bool TryClaimReference(MandateData data, ImportRow row)
    {
        var own = row.Current.GetValueOrDefault(MandateExtras.Reference);
        if (data.Reference is null || data.Reference.Equals(own, StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        _ibanByReference.TryAdd(data.Reference, data.Iban!);
        return _ibanByReference[data.Reference] == data.Iban;
    }
}
