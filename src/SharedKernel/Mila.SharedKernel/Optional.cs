namespace Mila.SharedKernel;

/// <summary>A field of a partial update: given (perhaps as null), or left out, which is the default.</summary>
public readonly record struct Optional<T>
{
    public Optional(T value) => (Value, IsGiven) = (value, true);

    public T Value { get; }

    public bool IsGiven { get; }

    public static implicit operator Optional<T>(T value) => new(value);

    public T Or(T current) => IsGiven ? Value : current;
}
