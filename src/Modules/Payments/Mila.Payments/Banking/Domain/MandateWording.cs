using System.Text.RegularExpressions;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Banking.Domain;

/// <summary>What a payer agrees to, on paper, on the join form and on their own page.</summary>
internal static partial class MandateWording
{
    public const int MaxLength = 3000;

    private const string Club = "[club]";
    private const string CreditorId = "[creditor_id]";

    public static Phrase Standard(string club) => Phrase.Of(
        "I authorise {0} to collect recurring payments from my account by direct debit, "
        + "and I instruct my bank to honour these debits. "
        + "I can ask for a refund within eight weeks of a debit. The terms agreed with my bank apply.",
        club);

    public static Phrase In(ISettings settings)
    {
        var (club, creditorId) = (settings.Get(ClubSettings.Name), settings.Get(SepaSettings.CreditorId));

        // In one pass, so that a club's name that looks like a placeholder stays a name.
        return settings.Get(SepaSettings.MandateText) is { Length: > 0 } own
            ? Phrase.Verbatim(Placeholder().Replace(own, found => found.Value == Club ? club : creditorId))
            : Standard(club);
    }

    /// <summary>A bank's template marks its gaps with brackets too, and none of them may reach a payer unfilled.</summary>
    public static Result<string> Check(string typed)
    {
        var text = TypedText.Lines(typed) ?? "";
        if (text.Length > MaxLength)
        {
            return FieldErrors.TooLong("mandate_text", MaxLength);
        }

        return Placeholder().Matches(text).Select(found => found.Value).Except([Club, CreditorId]).FirstOrDefault() is { } unknown
            ? FieldErrors.NotOneOf("mandate_text", unknown, [Club, CreditorId])
            : text;
    }

    [GeneratedRegex(@"\[[^\[\]\n]*\w[^\[\]\n]*\]")]
    private static partial Regex Placeholder();
}
