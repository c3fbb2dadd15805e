using MediatR;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>Gives a command and the handlers of its events one transaction. A request sent from inside it joins in.</summary>
internal sealed class TransactionBehavior<TRequest, TResponse>(
    DatabaseSession session, UnitOfWork unitOfWork, SettingsStore settings, Consequences consequences, Precondition precondition)
    : IPipelineBehavior<TRequest, TResponse>
    where TRequest : IUseCase
    where TResponse : IResult<TResponse>
{
    public async Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        if (session.InTransaction)
        {
            return await JoinAsync(request, next, cancellationToken);
        }

        try
        {
            if (request is ITransactional command)
            {
                return await RunAsync(command, next, cancellationToken);
            }

            await settings.EnsureLoadedAsync(cancellationToken);
            return await next(cancellationToken);
        }
        catch (RuleViolationException violation)
        {
            return TResponse.Failure(violation.Errors);
        }
        catch (Exception exception) when (DatabaseErrors.AsRefusal(exception) is { } refusal)
        {
            return TResponse.Failure([refusal]);
        }
    }

    // A nested command may have half changed things when it fails, so its failure ends the outer one too.
    private async Task<TResponse> JoinAsync(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellation)
    {
        session.DemandLock((request as ITransactional)?.Lock ?? WriteLock.None);
        await settings.EnsureLoadedAsync(cancellation);
        var response = await next(cancellation);
        if (request is ITransactional)
        {
            if (response.Failed)
            {
                throw new RuleViolationException(response.Errors);
            }

            await unitOfWork.SaveAsync(cancellation);
        }

        return response;
    }

    private async Task<TResponse> RunAsync(ITransactional command, RequestHandlerDelegate<TResponse> next, CancellationToken cancellation)
    {
        consequences.Clear();
        var committed = false;
        try
        {
            await session.BeginAsync(precondition.IsSet ? WriteLock.Everything : command.Lock, cancellation);

            // What was read before the lock may have changed while this waited for it.
            unitOfWork.Clear();
            await settings.LoadAsync(cancellation);
            await precondition.CheckAsync();

            var response = await next(cancellation);
            if (response.Failed)
            {
                return response;
            }

            await unitOfWork.PublishEventsAsync(cancellation);
            if (!consequences.AreAccepted())
            {
                return TResponse.Failure([Consequences.NotConfirmed]);
            }

            if (!command.DryRun)
            {
                await session.CommitAsync(cancellation);
                committed = true;
            }

            return response;
        }
        finally
        {
            unitOfWork.Clear();
            settings.EndTransaction(committed);
            await session.EndAsync();
        }
    }
}
