namespace Mila.SharedKernel;

/// <summary>An expected failure: what kind, a stable code for programs, words for people, and the field it belongs to.</summary>
public sealed record Error(ErrorKind Kind, string Code, Phrase Message, string? Field = null)
{
    public static Error Unauthenticated { get; } = new(ErrorKind.Unauthenticated, "unauthenticated", Phrase.Of("Please sign in."));

    public static Error Forbidden { get; } = new(ErrorKind.Forbidden, "forbidden", Phrase.Of("Your role does not allow this."));

    /// <param name="field">The field's name in the API, in snake_case; null if the input as a whole is at fault.</param>
    public static Error Invalid(string? field, string code, Phrase message) => new(ErrorKind.Invalid, code, message, field);

    public static Error NotFound(Phrase message) => new(ErrorKind.NotFound, "not_found", message);

    public static Error Conflict(string code, Phrase message) => new(ErrorKind.Conflict, code, message);

    /// <summary>Names the one of many records or files that the error is about.</summary>
    public Error About(string name) => this with { Message = Phrase.Join(": ", [Phrase.Verbatim(name), Message]) };
}

public enum ErrorKind
{
    Invalid,
    Unauthenticated,
    Forbidden,
    NotFound,
    Conflict,

    /// <summary>Someone else changed the record since it was read.</summary>
    Stale,
    TooLarge,
    TooManyAttempts,
}
