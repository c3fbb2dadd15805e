namespace Mila.SharedKernel;

/// <summary>The refusals that any field can meet.</summary>
public static class FieldErrors
{
    public static Error Required(string? field) => Error.Invalid(field, "required", Phrase.Of("Please fill in this field."));

    public static Error TooLong(string? field, int maxLength) =>
        Error.Invalid(field, "too_long", Phrase.Of("This text is too long: {0:N0} characters at most.", maxLength));

    public static Error NameTaken(string name) => Error.Invalid("name", "name_taken", Phrase.Of("The name “{0}” is already in use.", name));

    public static Error NotOneOf(string? field, string? value, IEnumerable<string> allowed) =>
        Error.Invalid(
            field, "unknown_value", Phrase.Of("“{0}” is not possible here. Choose from: {1}.", value, string.Join(", ", allowed)));
}
