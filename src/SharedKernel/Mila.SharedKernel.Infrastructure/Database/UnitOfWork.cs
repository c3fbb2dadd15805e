using System.Reflection;
using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>Saves every module's changes and publishes the aggregates' events, round after round, before the single commit.</summary>
public sealed class UnitOfWork(DatabaseSession session, IPublisher publisher, ActorContext actors, Consequences consequences)
{
    private const int MaxRounds = 10;

    private static readonly MethodInfo ToBatchMethod = typeof(UnitOfWork).GetMethod(
        nameof(ToBatch), BindingFlags.NonPublic | BindingFlags.Static)!;

    private List<IDomainEvent> _pending = [];

    /// <summary>For an event that no tracked aggregate holds.</summary>
    public void Raise(IDomainEvent domainEvent) => _pending.Add(domainEvent);

    /// <summary>For aggregates that were written in bulk, past the change tracker.</summary>
    public void Collect(IEnumerable<Aggregate> aggregates) => _pending.AddRange(aggregates.SelectMany(aggregate => aggregate.TakeEvents()));

    /// <summary>Writes what has changed so far, so that the next query sees it. Events wait.</summary>
    public async Task SaveAsync(CancellationToken cancellation)
    {
        foreach (var context in session.Contexts.ToArray())
        {
            Collect(context.ChangeTracker.Entries<Aggregate>().Select(entry => entry.Entity));
            await context.SaveChangesAsync(cancellation);
        }
    }

    /// <summary>
    /// The pipeline calls this after the handler. A long command calls it after each chunk, followed by <see cref="Clear"/>.
    /// </summary>
    public async Task PublishEventsAsync(CancellationToken cancellation)
    {
        await SaveAsync(cancellation);
        using var asSystem = actors.ActAsSystem();
        for (var round = 1; _pending.Count > 0; round++)
        {
            if (round > MaxRounds)
            {
                throw new InvalidOperationException($"Event handlers keep raising {_pending[0].GetType().Name} after {MaxRounds} rounds.");
            }

            (var events, _pending) = (_pending, []);
            await publisher.Publish(new EventRound(events), cancellation);
            foreach (var sameType in events.GroupBy(domainEvent => domainEvent.GetType()))
            {
                await publisher.Publish(ToBatchMethod.MakeGenericMethod(sameType.Key).Invoke(null, [sameType])!, cancellation);
                await SaveAsync(cancellation);
            }
        }
    }

    /// <summary>
    /// Runs a part of a command that may be refused without ending the rest. A refused part leaves no row, event or consequence behind,
    /// and every loaded aggregate is forgotten.
    /// </summary>
    /// <returns>The refusal, or null.</returns>
    public async Task<Error?> AttemptAsync(Func<Task> part, CancellationToken cancellation)
    {
        await SaveAsync(cancellation);
        var (eventsBefore, consequencesBefore) = (_pending.Count, consequences.All);
        await session.SetSavepointAsync(cancellation);
        Error? refusal = null;
        try
        {
            await part();
            await SaveAsync(cancellation);
        }
        catch (RuleViolationException violation)
        {
            refusal = violation.Errors[0];
            _pending.RemoveRange(eventsBefore, _pending.Count - eventsBefore);
            consequences.GoBackTo(consequencesBefore);
            ForgetAggregates();
        }

        await session.EndSavepointAsync(rollBack: refusal is not null, cancellation);
        return refusal;
    }

    /// <summary>Forgets every loaded aggregate and unpublished event.</summary>
    public void Clear()
    {
        _pending.Clear();
        ForgetAggregates();
    }

    private void ForgetAggregates()
    {
        foreach (var context in session.Contexts)
        {
            context.ChangeTracker.Clear();
        }
    }

    private static EventBatch<TEvent> ToBatch<TEvent>(IEnumerable<IDomainEvent> events)
        where TEvent : IDomainEvent => new([.. events.Cast<TEvent>()]);
}
