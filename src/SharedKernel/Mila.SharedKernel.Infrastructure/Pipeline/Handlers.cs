using MediatR;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

public interface IHandler<in TRequest, T> : IRequestHandler<TRequest, Result<T>>
    where TRequest : IUseCase, IRequest<Result<T>>;

public interface IHandler<in TCommand> : IHandler<TCommand, Unit>
    where TCommand : ICommand;

/// <summary>Runs as the system actor, inside the transaction that raised the events.</summary>
public interface IEventHandler<TEvent> : INotificationHandler<EventBatch<TEvent>>
    where TEvent : IDomainEvent;
