using System.Globalization;

namespace Mila.SharedKernel.Web.Pages;

/// <summary>What a page asks before a command may commit.</summary>
/// <param name="Yes">The label of the button that goes ahead.</param>
public sealed record Question(Phrase Title, Phrase Yes, Phrase? Text = null)
{
    /// <summary>Asks even if the command has no consequences beyond itself, and colours the button as a warning.</summary>
    public bool IsDestructive { get; init; }

    /// <summary>Where a no leads, if the button was on another page.</summary>
    public string? BackUrl { get; init; }
}

/// <summary>A question that the layout shows in place of the page. Either answer posts the same form again.</summary>
public sealed record Confirmation(Question Question, IReadOnlyList<Consequence> Consequences)
{
    public const string Field = "confirmed";
    public const string Declined = "no";

    /// <summary>A yes counts only for these very counts and sums: if they have changed meanwhile, the page asks again.</summary>
    public string Accepted =>
        string.Join(
            ';',
            Consequences
                .Select(each => string.Create(CultureInfo.InvariantCulture, $"{each.Effect.Name}:{each.Count}:{each.Sum:0.00}"))
                .Prepend("yes"));
}
