namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>One of the values that a field offers.</summary>
public sealed record Choice(object? Value, string Label, string? Hint = null)
{
    /// <summary>In a select, the heading under which it stands with its neighbours.</summary>
    public string? Group { get; init; }
}

public static class Choices
{
    public static IEnumerable<Choice> Countries() => SharedKernel.Countries.Codes
        .Select(code => new Choice(code, SharedKernel.Countries.NameOf(code, Languages.Current)))
        .OrderBy(choice => choice.Label, StringComparer.Create(Languages.Current, ignoreCase: true));
}
