using System.Text.RegularExpressions;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Reminders.Domain;

internal sealed partial record ReminderLevel(int Number, Phrase Title, Phrase DefaultText)
{
    public static IReadOnlyList<string> Placeholders { get; } = ["[name]", "[amount]", "[date]"];

    public static IReadOnlyList<ReminderLevel> All { get; } =
    [
        new(1, Phrase.Of("Payment request"), Phrase.Of(
            "Hello [name], your membership fee is due. Please transfer [amount] by [date]. Thank you!")),
        new(2, Phrase.Of("Reminder"), Phrase.Of(
            "Hello [name], we have not yet received your membership fee. Please transfer [amount] by [date]. "
            + "If you have just paid, there is nothing to do.")),
        new(3, Phrase.Of("Last reminder"), Phrase.Of(
            "Hello [name], despite our reminder your membership fee is still open. Please transfer [amount] by [date], or talk to us.")),
    ];

    public Setting<string> OwnText { get; } = new($"reminders.text_{Number}", "", Check, text => text) { Label = Title };

    /// <summary>Null for none.</summary>
    public Setting<decimal?> Charge { get; } = new($"reminders.charge_{Number}", null, ParseCharge, FormatCharge)
    {
        Label = Phrase.Of("Charge for “{0}”", Title),
    };

    public ChargeCause ChargeCause => Number == 1 ? ChargeCause.Surcharge : ChargeCause.Reminder;

    public static Result<string> Check(string text) => text switch
    {
        { Length: > 3000 } => FieldErrors.TooLong("text", 3000),
        _ when Placeholder().Matches(text).Select(found => found.Value).Except(Placeholders).FirstOrDefault() is { } unknown =>
            FieldErrors.NotOneOf("text", unknown, Placeholders),
        _ => text,
    };

    /// <summary>In one pass, so that a name that looks like a placeholder stays a name.</summary>
    public static string Fill(string text, string name, decimal amount, DateOnly payBy) =>
        Placeholder()
            .Replace(text, found => found.Value switch
                {
                    "[name]" => name,
                    "[amount]" => amount.ToString("C", Languages.Current),
                    _ => payBy.ToString("d", Languages.Current),
                });

    private static Result<decimal?> ParseCharge(string text) => Money.Parse(text).Map<decimal?>(amount => amount > 0 ? amount : null);

    private static string FormatCharge(decimal? charge) => charge is { } amount ? Money.ToWire(amount) : "";

    [GeneratedRegex(@"\[\w+\]")]
    private static partial Regex Placeholder();
}
