using MediatR;

namespace Mila.SharedKernel;

/// <summary>Something that happened. Handlers receive it inside an <see cref="EventBatch{TEvent}"/>.</summary>
public interface IDomainEvent;

/// <summary>All events of one type from one round: one from a form, thousands from an import.</summary>
public sealed record EventBatch<TEvent>(IReadOnlyList<TEvent> Events) : INotification
    where TEvent : IDomainEvent;

/// <summary>One round's events of every type, in the order in which they were raised, before their batches are handled.</summary>
public sealed record EventRound(IReadOnlyList<IDomainEvent> Events) : INotification;
