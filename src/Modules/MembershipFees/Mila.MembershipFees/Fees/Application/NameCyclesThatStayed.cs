using Mila.MembershipFees.Fees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>Says which touched cycles could not follow an exit or another change of dates, so that the treasurer can see to them.</summary>
internal sealed class NameCyclesThatStayed(Consequences consequences) : IEventHandler<CycleStayed>
{
    private const int MostNamed = 10;

    private static readonly Effect Others = new("cycles_stayed", (count, sum) => Phrase.Count(
        count, "{0} more fee cycle of {1:C} stays as it is.", "{0} more fee cycles stay as they are, together {1:C}.", sum));

    public Task Handle(EventBatch<CycleStayed> notification, CancellationToken cancellationToken)
    {
        foreach (var (index, cycle) in notification.Events.Take(MostNamed).Index())
        {
            consequences.Add(new($"cycle_stayed_{index}", (_, _) => Describe(cycle)), 1, cycle.Amount);
        }

        var others = notification.Events.Skip(MostNamed).ToList();
        consequences.Add(Others, others.Count, others.Sum(cycle => cycle.Amount));
        return Task.CompletedTask;
    }

    private static Phrase Describe(CycleStayed cycle)
    {
        var name = new Phrase("{0}, {1} {2}", [cycle.MemberName, cycle.FeeTypeName, cycle.Period.Name]);
        return cycle.WouldCost is { } amount
            ? Phrase.Of(
                "{0}: stays at {1:C} instead of {2:C}, as it has been paid, edited, invoiced or put into a debit run. Correct it by hand.",
                name,
                cycle.Amount,
                amount)
            : Phrase.Of(
                "{0}: {1:C} is no longer owed, but stays, as it has been paid, edited, reminded of, invoiced or put into a debit run.",
                name,
                cycle.Amount);
    }
}
