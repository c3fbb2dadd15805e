using MediatR;

namespace Mila.SharedKernel;

/// <summary>Lets the pipeline refuse a request without knowing what it would have returned.</summary>
public interface IResult<out TSelf>
{
    IReadOnlyList<Error> Errors { get; }

    bool Failed { get; }

    static abstract TSelf Failure(IReadOnlyList<Error> errors);
}

/// <summary>A value, or the errors that stood in its way. Both convert implicitly.</summary>
public sealed class Result<T> : IResult<Result<T>>
{
    private readonly T? _value;

    private Result(T? value, IReadOnlyList<Error> errors) => (_value, Errors) = (value, errors);

    public IReadOnlyList<Error> Errors { get; }

    public bool Failed => Errors.Count > 0;

    /// <exception cref="RuleViolationException">The result is a failure. Inside a request, the pipeline turns it back into one.</exception>
    public T Value => Failed ? throw new RuleViolationException(Errors) : _value!;

    public static implicit operator Result<T>(T value) => Success(value);

    public static implicit operator Result<T>(Error error) => Failure([error]);

    public static implicit operator Result<T>(List<Error> errors) => Failure(errors);

    public static Result<T> Success(T value) => new(value, []);

    public static Result<T> Failure(IReadOnlyList<Error> errors) =>
        errors.Count > 0 ? new(default, errors) : throw new ArgumentException("A failure needs an error.", nameof(errors));

    public Result<TNext> Map<TNext>(Func<T, TNext> next) => Failed ? Result<TNext>.Failure(Errors) : next(Value);

    public Result<TNext> Then<TNext>(Func<T, Result<TNext>> next) => Failed ? Result<TNext>.Failure(Errors) : next(Value);

    /// <summary>For a caller that has no way on without success, such as an event handler.</summary>
    public void ThrowIfFailed() => _ = Value;
}

public static class Result
{
    public static Result<Unit> Done { get; } = Unit.Value;

    /// <summary>For a value whose type is an interface, from which C# allows no implicit conversion.</summary>
    public static Result<T> Of<T>(T value) => Result<T>.Success(value);
}
