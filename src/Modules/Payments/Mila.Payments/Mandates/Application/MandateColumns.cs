using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Payments.Mandates.Application;

/// <summary>Reads a chunk's mandates once for all of the mandate's columns.</summary>
internal sealed class ExportedMandates(PaymentsDbContext database)
{
    private IReadOnlyList<Guid> _memberIds = [];
    private Dictionary<Guid, Mandate> _mandates = [];

    public async Task<IReadOnlyDictionary<Guid, Mandate>> OfAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        if (!memberIds.SequenceEqual(_memberIds))
        {
            // A revoked mandate stays out: imported elsewhere, it would be collected with again.
            var mandates = await database.ReadMandatesOfAsync(memberIds, cancellation);
            _mandates = mandates.Where(each => each.Value.RevokedOn is null).ToDictionary();
            _memberIds = memberIds;
        }

        return _mandates;
    }
}

/// <summary>The mandate in an export, so that an import can bring it back.</summary>
internal abstract class MandateColumn(ExportedMandates mandates, string key, Func<Mandate, object?> read) : IMemberColumn
{
    public Permission Permission => PaymentPermissions.ReadMember;

    public string Key => key;

    public Phrase Label => MandateExtras.Columns.Single(column => column.Key == key).Label;

    public ColumnUse Use => ColumnUse.Exported;

    public async Task<IReadOnlyDictionary<Guid, Cell>> CellsAsync(
        IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        (await mandates.OfAsync(memberIds, cancellation)).ToDictionary(each => each.Key, each => new Cell(read(each.Value)));

    public FormattableString? SortKeys(Parameters parameters) => null;
}

internal sealed class IbanColumn(ExportedMandates mandates, ActorContext actors)
    : MandateColumn(mandates, MandateExtras.Iban, mandate =>
        actors.Current.ScopeOf(PaymentPermissions.ReadFullIbans) == Scope.All ? mandate.Iban : BankNumbers.Masked(mandate.Iban));

internal sealed class BicColumn(ExportedMandates mandates) : MandateColumn(mandates, MandateExtras.Bic, mandate => mandate.Bic);

internal sealed class HolderColumn(ExportedMandates mandates)
    : MandateColumn(mandates, MandateExtras.Holder, mandate => mandate.AccountHolder);

internal sealed class ReferenceColumn(ExportedMandates mandates)
    : MandateColumn(mandates, MandateExtras.Reference, mandate => mandate.Reference);

internal sealed class SignedOnColumn(ExportedMandates mandates)
    : MandateColumn(mandates, MandateExtras.SignedOn, mandate => mandate.SignedOn);

internal sealed class PaymentWayColumn(ExportedMandates mandates, PaymentsDbContext database) : IMemberColumn
{
    public Permission Permission => PaymentPermissions.ReadMember;

    public string Key => MandateExtras.Way;

    public Phrase Label => PaymentWays.Title;

    public ColumnUse Use => ColumnUse.Exported;

    public int Position => 10;

    public async Task<IReadOnlyDictionary<Guid, Cell>> CellsAsync(
        IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation)
    {
        Guid[] ids = [.. (await mandates.OfAsync(memberIds, cancellation)).Keys];
        var ways = await database.OtherWaysOfAsync(ids, cancellation);
        return ids.ToDictionary(id => id, id => new Cell(ways.GetValueOrDefault(id).Label()));
    }

    public FormattableString? SortKeys(Parameters parameters) => null;
}

internal sealed class MandateFilter : IMemberFilter
{
    public Permission Permission => PaymentPermissions.ReadMember;

    public string Parameter => "mandate";

    public Phrase Label => Phrase.Of("Mandate");

    public Task<IReadOnlyList<FilterOption>> OptionsAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<FilterOption>>([
            new("given", Phrase.Of("Given")),
            new("blocked", Phrase.Of("Blocked")),
            new("revoked", Phrase.Of("Revoked")),
        ]);

    public FormattableString MembersWith(string value, Parameters parameters) => $"""
        SELECT member_id AS "Value" FROM payments.mandate_links JOIN payments.mandates ON id = mandate_id
        WHERE CASE WHEN revoked_on IS NOT NULL THEN 'revoked' WHEN blocked_by IS NOT NULL THEN 'blocked' ELSE 'given' END = {value}
        """;
}
