using MediatR;
using Microsoft.Extensions.DependencyInjection;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>Sends a request in a scope and on a connection of its own, apart from any running transaction.</summary>
public sealed class BackgroundSender(IServiceProvider services, SystemActor system)
{
    public Task<Result<T>> SendAsSystemAsync<T>(IRequest<Result<T>> request, CancellationToken cancellation) =>
        SendAsync(system.Actor, request, cancellation);

    public async Task<Result<T>> SendAsync<T>(Actor actor, IRequest<Result<T>> request, CancellationToken cancellation)
    {
        await using var scope = services.CreateScopeFor(actor);
        return await scope.ServiceProvider.GetRequiredService<ISender>().Send(request, cancellation);
    }
}
