using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>The days of a further fee.</summary>
/// <param name="Since">Null means since joining.</param>
internal sealed record FeeSpan(DateOnly? Since, DateOnly? Until)
{
    /// <summary>The place in a group that these dates come from.</summary>
    public GroupPlace? Place { get; private init; }

    /// <summary>The member was in the group before it had the fee, and owes nothing for the time before this day.</summary>
    public DateOnly? NotBefore { get; private init; }

    public static FeeSpan Of(GroupPlace place, DateOnly? notBefore = null) =>
        new(place.Since, place.Until) { Place = place, NotBefore = notBefore };

    public bool Overlaps(FeeSpan other) =>
        (Since ?? DateOnly.MinValue) <= (other.Until ?? DateOnly.MaxValue)
        && (other.Since ?? DateOnly.MinValue) <= (Until ?? DateOnly.MaxValue);

    public FeeSpan Union(FeeSpan other) => new(
        Since is { } since && other.Since is not null ? Dates.Earlier(since, other.Since) : null,
        Until is { } until && other.Until is not null ? Dates.Later(until, other.Until) : null);

    public Error? FaultFor(BilledMember member)
    {
        if ((Dates.Implausible(Since, "since") ?? Dates.Implausible(Until, "until")) is { } implausible)
        {
            return implausible;
        }

        if (Until < (Since ?? member.JoinDate))
        {
            return Error.Invalid(
                "until", "ends_before_start", Phrase.Of("The fee cannot end before it begins on {0:d}.", Since ?? member.JoinDate));
        }

        if (Since is { } since && member.HasLeftBefore(since))
        {
            return Error.Invalid("since", "after_exit", Phrase.Of(
                "The membership ends on {0:d}. Choose an earlier day, or change the exit date first.", member.ExitDate));
        }

        return null;
    }
}
