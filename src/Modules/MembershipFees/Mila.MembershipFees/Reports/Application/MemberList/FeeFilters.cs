using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Reports.Application.MemberList;

/// <summary>A member without the cycle in question is neither paid nor unpaid.</summary>
internal sealed class PaymentStatusFilter(ClubClock clock) : IMemberFilter
{
    public Permission Permission => FeePermissions.Read;

    public string Parameter => "payment_status";

    public Phrase Label => Phrase.Of("Payment status");

    public Task<IReadOnlyList<FilterOption>> OptionsAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<FilterOption>>([
            .. Enum.GetValues<ItemStatus>().Select(status => new FilterOption(status.WireName(), status.Label())),
        ]);

    public FormattableString MembersWith(string value, Parameters parameters) => CycleIn(parameters).MembersWith(value);

    public FormattableString CountWith(string value, Parameters parameters) => CycleIn(parameters).CountWith(value);

    private CycleOfStatus CycleIn(Parameters parameters) =>
        new(parameters.GetValueOrDefault(CycleOfStatus.Parameter) == CycleOfStatus.Current, clock.Today);
}

internal sealed class CycleOfStatusFilter : IMemberFilter
{
    public Permission Permission => FeePermissions.Read;

    public string Parameter => CycleOfStatus.Parameter;

    public Phrase Label => Phrase.Of("Payment status of");

    public Phrase Unset => Phrase.Of("Last cycle");

    public Task<IReadOnlyList<FilterOption>> OptionsAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<FilterOption>>([
            new("last", Unset, IsListed: false),
            new(CycleOfStatus.Current, Phrase.Of("Current cycle")),
        ]);

    public FormattableString? MembersWith(string value, Parameters parameters) => null;
}

/// <summary>"Who owes" means any open cycle, whatever its period.</summary>
internal sealed class OwesFilter : IMemberFilter
{
    public Permission Permission => FeePermissions.Read;

    public string Parameter => "owes";

    public Phrase Label => Phrase.Of("Owes money");

    public Task<IReadOnlyList<FilterOption>> OptionsAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<FilterOption>>([new("true", Phrase.Of("Yes")), new("false", Phrase.Of("No"))]);

    public FormattableString MembersWith(string value, Parameters parameters) => FormattableStringFactory.Create($"""
        SELECT member_id AS "Value" FROM fees.accounts account
        WHERE {(value == "true" ? "" : "NOT")} EXISTS (SELECT FROM ({OpenItems.Sql}) open WHERE open.member_id = account.member_id)
        """);
}

internal sealed class FeeTypeFilter(MembershipFeesDbContext database, ClubClock clock) : IMemberFilter
{
    public Permission Permission => FeePermissions.Read;

    public string Parameter => "fee_type";

    public Phrase Label => Phrase.Of("Fee type");

    public async Task<IReadOnlyList<FilterOption>> OptionsAsync(CancellationToken cancellation) =>
    [
        .. (await database.FeeTypes.OrderBy(type => type.Name).Select(type => new { type.Id, type.Name }).ToListAsync(cancellation))
            .Select(type => new FilterOption($"{type.Id}", Phrase.Verbatim(type.Name))),
        new(FeeExtras.NoFeeType, Phrase.Of("No fee type")),
    ];

    public FormattableString MembersWith(string value, Parameters parameters) => Guid.TryParse(value, out var id)
        ? (FormattableString)$"""
            SELECT member_id AS "Value" FROM fees.fees WHERE fee_type_id = {id} AND (until IS NULL OR until >= {clock.Today})
            """
        : $"""
            SELECT member_id AS "Value" FROM fees.fees main WHERE fee_type_id IS NULL AND position = 0 AND NOT EXISTS (
                SELECT FROM fees.fees
                WHERE member_id = main.member_id AND fee_type_id IS NOT NULL AND (until IS NULL OR until >= {clock.Today}))
            """;
}

internal sealed class NotBilledFilter : IMemberFilter
{
    public Permission Permission => FeePermissions.Read;

    public string Parameter => "not_billed";

    public Phrase Label => Phrase.Of("Not billed");

    public Task<IReadOnlyList<FilterOption>> OptionsAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<FilterOption>>([
            new("no_join_date", Phrase.Of("No join date")),
            new("failed", Phrase.Of("Billing failed")),
        ]);

    public FormattableString MembersWith(string value, Parameters parameters) => value == "failed"
        ? (FormattableString)$"""SELECT member_id AS "Value" FROM fees.fees WHERE billing_failure IS NOT NULL"""
        : $"""
            SELECT member_id AS "Value" FROM fees.fees JOIN fees.accounts USING (member_id)
            WHERE fee_type_id IS NOT NULL AND join_date IS NULL
            """;
}
