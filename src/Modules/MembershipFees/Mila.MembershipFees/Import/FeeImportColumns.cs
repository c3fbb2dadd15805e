using MediatR;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import;

/// <summary>The fee type and the fee start in a member list.</summary>
internal sealed class FeeImportColumns(
    BillingStore store, MembershipFeesDbContext database, ISender sender, ISettings settings, ClubClock clock, Consequences consequences)
    : IImportColumns
{
    public const string BillFromThisYear = "bill_from_this_year";

    private readonly ImportedFeeTypes _types = new(sender);
    private readonly ImportedFees _fees = new(store, database, consequences);
    private bool _asksBillingStart;

    public IReadOnlyList<ImportColumn> Columns { get; } =
    [
        new(
            FeeExtras.FeeTypeId,
            Phrase.Of("Fee type"),
            ["fee_type", "Beitragsart", "Beitragsgruppe", "Beitragsgruppe_Bezeichnung", "Beitragsart_1", "Beitragsklasse"]),
        new(
            FeeExtras.FeeStartDate,
            Phrase.Of("Fee start"),
            ["fee_start_date", "Beitragsbeginn", "Beitrag ab", "beitragspflichtig ab"],
            ImportKind.Date),
    ];

    private DateOnly NewYear => new(clock.Today.Year, 1, 1);

    public async Task BeginAsync(ImportSession session, CancellationToken cancellation)
    {
        var answers = new Dictionary<string, string>();
        await _types.LoadAsync(answers, cancellation);
        if (answers.ContainsKey(BillFromThisYear))
        {
            _asksBillingStart = true;
            await sender.Send(new ChangeSettings((FeeSettings.BillingStart, $"{NewYear:O}")), cancellation);
        }
    }

    public async Task CheckAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation)
    {
        var hasDefault = settings.Get(FeeSettings.DefaultType) is not null;
        var billsEarlierYears = (settings.Get(FeeSettings.BillingStart) ?? DateOnly.MinValue) < NewYear;
        foreach (var row in rows)
        {
            var namesType = await _types.ResolveAsync(row, cancellation);
            if (row.Values.TryGetValue(FeeExtras.FeeStartDate, out var start))
            {
                if (Dates.Implausible(Dates.Parse(start, null).Value, FeeExtras.FeeStartDate) is { } fault)
                {
                    row.Errors.Add(fault);
                }
            }
            else if (!row.Current.ContainsKey(FeeExtras.FeeStartDate) && (namesType || (hasDefault && row.MemberId is null)))
            {
                _asksBillingStart |= billsEarlierYears && row.Data.JoinDate < NewYear;
            }
        }

        await _fees.CheckTypeChangesAsync(rows, cancellation);
    }

    public Task<IReadOnlyDictionary<Guid, Values>> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        _fees.ReadAsync(memberIds, cancellation);

    public Task WriteAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation) =>
        _fees.WriteAsync(values, cancellation);

    public Task RestoreAsync(IReadOnlyDictionary<Guid, Values> values, CancellationToken cancellation) =>
        _fees.RestoreAsync(values, cancellation);

    public object Show(string key, string value) => key == FeeExtras.FeeTypeId ? _types.NameOf(value) : Dates.Parse(value, null).Value;
}
