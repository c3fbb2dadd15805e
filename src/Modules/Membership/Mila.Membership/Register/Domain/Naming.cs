using System.Text.RegularExpressions;

namespace Mila.Membership.Register.Domain;

/// <summary>The rules that the names of custom fields and groups share.</summary>
internal static partial class Naming
{
    public const int MaxNameLength = 100;
    public const int MaxDescriptionLength = 1000;

    public static string KeyOf(string? name) => TypedText.Line(name)?.ToLowerInvariant() ?? "";

    /// <summary><c>Größe (cm)</c> becomes <c>groesse-cm</c>, or <c>groesse-cm-2</c> if that is taken.</summary>
    public static string FreeSlug(string? name, IEnumerable<string> taken)
    {
        var slug = SlugOf(name);
        return Enumerable
            .InfiniteSequence(1, 1)
            .Select(count => count == 1 ? slug : $"{slug}-{count}")
            .First(free => !taken.Contains(free));
    }

    public static IEnumerable<Error> Faults(string? typedName, string? description, IEnumerable<string> takenKeys)
    {
        var name = TypedText.Line(typedName);
        var fault = name switch
        {
            null => FieldErrors.Required("name"),
            { Length: > MaxNameLength } => FieldErrors.TooLong("name", MaxNameLength),
            _ when SlugOf(name).Length == 0 => Error.Invalid(
                "name", "empty_slug", Phrase.Of("The name needs at least one letter or digit.")),
            _ when takenKeys.Contains(KeyOf(name)) => FieldErrors.NameTaken(name),
            _ => null,
        };
        return new[]
        {
            fault,
            description?.Length > MaxDescriptionLength ? FieldErrors.TooLong("description", MaxDescriptionLength) : null,
        }.OfType<Error>();
    }

    private static string SlugOf(string? name) => Gaps().Replace(Folding.SpellOut(TypedText.Line(name) ?? ""), "-").Trim('-');

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}]+")]
    private static partial Regex Gaps();
}
