using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Payments.Mandates.Application;

internal sealed class MandateImportColumns(
    PaymentsDbContext database, MandateAssigner assigner, DebitedThroughPayers throughPayers, ClubClock clock) : IImportColumns
{
    private readonly Dictionary<string, string> _ibanByReference = new(StringComparer.OrdinalIgnoreCase);
    private readonly SharedMandateRows _shared = new();
    private readonly PaymentWayCells _ways = new();
    private readonly HashSet<Guid> _notToDebit = [];
    private ImportSession _session = null!;

    public IReadOnlyList<ImportColumn> Columns => MandateExtras.Columns;

    public Task BeginAsync(ImportSession session, CancellationToken cancellation)
    {
        _session = session;
        return Task.CompletedTask;
    }

    public void Survey(IReadOnlyList<ImportCell> cells) => _ways.Survey(cells);

    public async Task<IReadOnlyDictionary<Guid, Values>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var mandates = await database.MandatesOfAsync(memberIds, cancellation);
        var ways = await database.OtherWaysOfAsync(mandates.Keys, cancellation);
        return mandates.ToDictionary(
            each => each.Key, Values (each) => MandateExtras.Write(each.Value.Data, ways.GetValueOrDefault(each.Key)));
    }

    public async Task CheckAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation)
    {
        var said = rows.Select(row => (Row: row, Way: _ways.Read(row)))
            .Where(each => each.Way is not null || NamesMandate(each.Row))
            .ToList();
        await KnowReferencesAsync(said.Select(each => each.Row), cancellation);
        List<ImportRow> undated = [];
        foreach (var (row, way) in said)
        {
            if (Check(row, way) is { SignedOn: null } && IsToBeDebited(row))
            {
                undated.Add(row);
            }
        }

        // Last, since a later row may have dated a mandate that it shares.
        Guid[] known = [.. undated.Select(row => row.MemberId).OfType<Guid>()];
        var stored = known.Length == 0 ? [] : await database.ReadMandatesOfAsync(known, cancellation);
        var dates = new UndatedMandates(_session, _shared, clock.Today);
        undated.ForEach(row => dates.Settle(row, row.MemberId is { } id ? stored.GetValueOrDefault(id) : null));
    }

    public async Task WriteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        var given = values.Where(member => Columns.Any(column => member.Value.ContainsKey(column.Key))).ToDictionary();
        var current = await ReadAsync([.. given.Keys], cancellation);
        await assigner.ChangeAsync(
            [.. given.Select(member => ChangeTo(member.Key, Over(member.Value, current.GetValueOrDefault(member.Key)), clock.Today))],
            cancellation);
    }

    public Task CompleteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation)
    {
        _notToDebit.UnionWith(values.Where(member => MandateExtras.WayIn(member.Value) != PaymentWay.Debit).Select(member => member.Key));
        return Task.CompletedTask;
    }

    public async Task FinishAsync(CancellationToken cancellation) =>
        (await throughPayers.WarnAsync(_notToDebit, cancellation)).ForEach(_session.Warnings.Add);

    public Task RestoreAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation) =>
        assigner.ChangeAsync([.. values.Select(member => ChangeTo(member.Key, member.Value, inUseOn: null))], cancellation);

    public object? Show(string key, string value) =>
        key == MandateExtras.Way ? Enum.Parse<PaymentWay>(value, ignoreCase: true).Label() : value;

    private static MandateChange ChangeTo(Guid memberId, Values values, DateOnly? inUseOn) =>
        new(memberId, values.ContainsKey(MandateExtras.Iban) ? MandateExtras.Read(values) : null, inUseOn)
        {
            Way = MandateExtras.WayIn(values),
        };

    private static Dictionary<string, string> Over(IEnumerable<KeyValuePair<string, string>> values, Values? current) =>
        values.Concat(current ?? new Dictionary<string, string>()).DistinctBy(value => value.Key).ToDictionary();

    private static bool IsToBeDebited(ImportRow row) => MandateExtras.WayIn(Over(row.Values, row.Current)) == PaymentWay.Debit;

    private bool NamesMandate(ImportRow row) => Columns.Any(column => row.Values.ContainsKey(column.Key));

    private async Task KnowReferencesAsync(IEnumerable<ImportRow> rows, CancellationToken cancellation)
    {
        var keys = rows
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
    }

    /// <returns>The row's mandate, if it has a sound one.</returns>
    private MandateData? Check(ImportRow row, PaymentWay? way)
    {
        var typed = MandateExtras.Read(Over(row.Values, row.Current));
        var data = typed.Iban is null ? null : CheckMandate(row, typed);
        if (typed.Iban is null)
        {
            LeaveOutMandate(row, way);
        }
        else if (way is null && _ways.ExpectsAWay && !row.Current.ContainsKey(MandateExtras.Iban))
        {
            row.Warnings.Add(Error.Invalid(MandateExtras.Way, "no_payment_way", Phrase.Of(
                "The row has an IBAN and no way of paying, so it is taken for a direct debit.")));
        }

        // Of an existing member, only what will be stored differently may count as a change.
        if (way is { } given && (row.MemberId is null || (typed.Iban is not null && given != MandateExtras.WayIn(row.Current))))
        {
            row.Values[MandateExtras.Way] = given.WireName();
        }

        if (way is not (null or PaymentWay.Debit) && row is { MemberId: { } id, HasHousehold: true })
        {
            _notToDebit.Add(id);
        }

        return data;
    }

    // Other programs fill in a reference for everyone, with or without an account.
    private void LeaveOutMandate(ImportRow row, PaymentWay? way)
    {
        if (way is null)
        {
            row.Warnings.Add(Error.Invalid(MandateExtras.Iban, "no_iban", Phrase.Of(
                "Without an IBAN there is no mandate, so its other columns are left out.")));
        }
        else if (way == PaymentWay.Debit && !row.HasHousehold)
        {
            row.Warnings.Add(Error.Invalid(MandateExtras.Way, "debit_without_iban", Phrase.Of(
                "The row says direct debit and has no IBAN, so nothing can be debited.")));
        }

        Columns.ToList().ForEach(column => row.Values.Remove(column.Key));
    }

    private MandateData? CheckMandate(ImportRow row, MandateData typed)
    {
        var data = (typed with { AccountHolder = typed.AccountHolder ?? row.Data.DisplayName }).Check(clock.Today);
        if (!data.Failed && !TryClaimReference(data.Value, row))
        {
            data = MandateAssigner.ReferenceTaken(data.Value.Reference!);
        }

        foreach (var error in data.Errors)
        {
            row.Errors.Add(MandateExtras.AtItsKey(error));
        }

        if (data.Failed)
        {
            return null;
        }

        var aligned = _shared.Align(data.Value, row);
        foreach (var (key, value) in MandateExtras.Write(aligned))
        {
            row.Values[key] = value;
        }

        return aligned;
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
