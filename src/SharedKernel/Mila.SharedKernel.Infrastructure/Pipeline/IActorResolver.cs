namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>Turns a signed-in user into an actor with their present role. It is asked on every request.</summary>
public interface IActorResolver
{
    Task<Actor> ResolveAsync(Guid userId, string name, CancellationToken cancellation);
}
