namespace Mila.SharedKernel;

/// <summary>A record that guards its own rules and tells the rest of Mila what happened to it.</summary>
public abstract class Aggregate
{
    private List<IDomainEvent>? _events;

    public IReadOnlyList<IDomainEvent> TakeEvents()
    {
        IReadOnlyList<IDomainEvent> events = _events ?? [];
        _events = null;
        return events;
    }

    protected void Raise(IDomainEvent domainEvent) => (_events ??= []).Add(domainEvent);
}
