using MediatR;

namespace Mila.SharedKernel;

/// <summary>A request that the pipeline lets through only for an actor who holds its permission.</summary>
public interface IUseCase
{
    Permission Permission { get; }
}

/// <summary>Reads, outside a transaction.</summary>
public interface IQuery<T> : IReadOnlyUseCase, IRequest<Result<T>>;

/// <summary>Writes, in one transaction with the handlers of its events. A failure rolls all of it back.</summary>
public interface ICommand<T> : ITransactional, IRequest<Result<T>>;

public interface ICommand : ICommand<Unit>;

/// <summary>Long work that sends commands, each with a transaction of its own, so that one failure does not undo the rest.</summary>
public interface IProcess<T> : IUseCase, IRequest<Result<T>>;

public interface IReadOnlyUseCase : IUseCase;

public interface ITransactional : IUseCase
{
    /// <summary>Does everything and then rolls back, so that a preview cannot differ from the real thing.</summary>
    bool DryRun => false;

    /// <summary>A command goes alone unless it says that it needs less.</summary>
    WriteLock Lock => WriteLock.Everything;
}
