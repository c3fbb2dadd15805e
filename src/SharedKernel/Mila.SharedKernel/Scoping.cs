namespace Mila.SharedKernel;

/// <summary>
/// Says that the handler reaches records only through the specification of the actor's scope, or through requests that are scoped
/// themselves. A request that does not say how it is scoped is refused for every actor whose scope is not <see cref="Scope.All"/>.
/// </summary>
public interface IReadsThroughScope : IUseCase;

/// <summary>Says that the handler touches only what belongs to the acting user, and takes that user's id from the actor.</summary>
public interface IAboutActingUser : IUseCase;

/// <summary>
/// Says that the request is about one record, which the pipeline holds against the actor's scope. The module that owns such records
/// derives an interface that names the record, and answers for it with an <see cref="IScopeCheck"/>.
/// </summary>
public interface IAboutOneRecord : IUseCase;

public interface IScopeCheck : IExtension
{
    /// <summary>The answer to a read out of scope: the same as for a record that does not exist.</summary>
    Error NotFound { get; }

    bool AppliesTo(IAboutOneRecord request);

    Task<bool> IsInScopeAsync(IAboutOneRecord request, CancellationToken cancellation);
}
