using Microsoft.Extensions.DependencyInjection;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>Who the current request runs for. It starts with nobody, and nobody may do nothing.</summary>
public sealed class ActorContext(SystemActor system)
{
    /// <summary>Who started the action. It stays the same while event handlers act as the system.</summary>
    public Actor? Initiator { get; private set; }

    public Actor? Acting { get; private set; }

    /// <summary>For handlers, which the pipeline never reaches without an actor.</summary>
    public Actor Current => Acting ?? throw new RuleViolationException(Error.Unauthenticated);

    public void Begin(Actor actor) => Initiator = Acting = actor;

    public bool May(Permission permission) => Acting?.May(permission) ?? false;

    /// <summary>Acts as the system until the result is disposed.</summary>
    public IDisposable ActAsSystem()
    {
        var restore = new Restore(this, Acting);
        Acting = system.Actor;
        return restore;
    }

    private sealed class Restore(ActorContext context, Actor? previous) : IDisposable
    {
        public void Dispose() => context.Acting = previous;
    }
}

public static class ActorScopes
{
    public static AsyncServiceScope CreateScopeFor(this IServiceProvider services, Actor actor)
    {
        var scope = services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<ActorContext>().Begin(actor);
        return scope;
    }
}
