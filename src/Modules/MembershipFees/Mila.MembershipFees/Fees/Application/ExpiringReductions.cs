using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>The fees whose successor by years begins within so many months, soonest first.</summary>
internal sealed record ListExpiringReductions(int Months, Paging Paging) : IQuery<Paged<ExpiringReduction>>
{
    public const int SoonMonths = 3;
    public const int AtMostMonths = 12;

    public Permission Permission => FeePermissions.ReadAll;
}

/// <param name="ExpiresOn">The successor's first day.</param>
internal sealed record ExpiringReduction(Guid FeeId, Guid MemberId, string MemberName, string FeeType, DateOnly ExpiresOn);

/// <summary>Extends each by a fee year. One that has more than a year left is passed over, so doing it twice adds nothing.</summary>
/// <param name="FeeIds">Null means all that expire within a year.</param>
internal sealed record ExtendReductions(IReadOnlyList<Guid>? FeeIds) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class ExpiringReductionsHandler(
    MembershipFeesDbContext database, BillingStore store, Consequences consequences, ClubClock clock)
    : IHandler<ListExpiringReductions, Paged<ExpiringReduction>>, IHandler<ExtendReductions>
{
    private static readonly Effect Extended = new(
        "reductions_extended", (count, _) => Phrase.Count(count, "{0} reduction for one more year.", "{0} reductions for one more year."));

    public async Task<Result<Paged<ExpiringReduction>>> Handle(ListExpiringReductions request, CancellationToken cancellationToken)
    {
        var rows =
            from fee in ExpiringWithin(request.Months)
            join member in database.Members on fee.MemberId equals member.MemberId
            join type in database.FeeTypes on fee.FeeTypeId equals type.Id
            orderby fee.ExpiresOn, member.MemberName, fee.Id
            select new ExpiringReduction(fee.Id, member.MemberId, member.MemberName, type.Name, fee.ExpiresOn!.Value);
        return await rows.ToPageAsync(request.Paging, cancellationToken);
    }

    public async Task<Result<Unit>> Handle(ExtendReductions request, CancellationToken cancellationToken)
    {
        if (request.FeeIds is [])
        {
            return Error.Invalid(null, "nothing_selected", Phrase.Of("Please select at least one member first."));
        }

        var expiring = ExpiringWithin(ListExpiringReductions.AtMostMonths);
        var chosen = await (request.FeeIds is { } ids ? expiring.Where(fee => ids.Contains(fee.Id)) : expiring)
            .Select(fee => new { fee.Id, fee.MemberId })
            .ToDictionaryAsync(fee => fee.Id, fee => fee.MemberId, cancellationToken);
        await store.ChangeEachAsync(chosen.Values, member => Extend(member, chosen), cancellationToken);
        consequences.Add(Extended, chosen.Count);
        return Result.Done;
    }

    private static void Extend(MemberBilling member, Dictionary<Guid, Guid> chosen)
    {
        foreach (var billing in member.Fees.Where(billing => chosen.ContainsKey(billing.Fee.Id)))
        {
            billing.Extend(billing.Fee.ExpiresOn!.Value.AddYears(1).AddDays(-1));
        }
    }

    private IQueryable<Fee> ExpiringWithin(int months)
    {
        var last = clock.Today.AddMonths(months);
        return database.Fees.Where(fee => fee.ExpiresOn <= last);
    }
}
