using Mila.MembershipFees.Fees.Domain;

namespace Mila.MembershipFees.Fees.Application.Billing;

internal static class BillingHorizon
{
    public static Error? FaultOf(DateOnly? until, DateOnly today) => until > today.AddYears(1)
        ? Error.Invalid(
            "until", "too_far_ahead", Phrase.Of("Mila bills a year ahead at most: choose a day up to {0:d}.", today.AddYears(1)))
        : null;

    /// <summary>With nothing to do, this is one look at an index: no fee is due before it is up for review.</summary>
    public static IQueryable<Guid> MembersToBill(this IQueryable<Fee> fees, DateOnly today, DateOnly? until)
    {
        var last = Dates.Later(today, until);
        return fees.Where(fee => fee.ReviewOn <= last && (fee.ReviewOn <= today || fee.NextDue <= last))
            .Select(fee => fee.MemberId)
            .Distinct();
    }
}
