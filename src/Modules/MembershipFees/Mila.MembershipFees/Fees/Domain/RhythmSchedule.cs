using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>From which day a fee is paid in which rhythm. Before the first of them, and for a null, the type's interval holds.</summary>
internal sealed record RhythmSchedule(IReadOnlyList<RhythmSchedule.Entry> Entries)
{
    public static RhythmSchedule? Always(Interval? rhythm) => rhythm is null ? null : new([new(DateOnly.MinValue, rhythm)]);

    public Interval? On(DateOnly day) => Entries.LastOrDefault(entry => entry.From <= day)?.Rhythm;

    public RhythmSchedule Switching(DateOnly from, Interval? rhythm) =>
        new([.. Entries.Where(entry => entry.From < from), new(from, rhythm)]);

    internal sealed record Entry(DateOnly From, Interval? Rhythm);
}
