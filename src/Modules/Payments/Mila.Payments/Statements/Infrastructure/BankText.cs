using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Takes apart and puts together what banks pack into text fields.</summary>
internal static partial class BankText
{
    // Backtracking would take seconds over one long run of spaces.
    private static readonly Regex Labels = new(
        @"\b(Auftraggeber|Empfänger): (?<name>.{1,140}?)\s*(Kto/IBAN: (?<iban>\S+)\s*)?(BLZ/BIC: \S+\s*)?"
        + @"Buchungstext: (?<purpose>.*?)(\s+Ref\. \S+)?$",
        RegexOptions.ExplicitCapture | RegexOptions.NonBacktracking);

    /// <summary>Older formats pack several fields into the purpose: <c>EREF+…MREF+…SVWZ+…</c>.</summary>
    public static string? Tagged(string? text, string tag) =>
        TypedText.Line(Tags().Matches(text ?? "").FirstOrDefault(part => part.Groups[1].Value == tag)?.Groups[2].Value);

    /// <summary>Also as some banks append it to the purpose: <c>MREF: M-12</c>.</summary>
    public static string? MandateReferenceIn(string? text) =>
        Tagged(text, "MREF") ?? TypedText.Line(AppendedMandate().Match(text ?? "").Groups[1].Value);

    /// <summary>Some tables have one column for all: <c>Auftraggeber: … Kto/IBAN: … Buchungstext: … Ref. …</c>.</summary>
    /// <returns>Null for any other text.</returns>
    public static (string? Name, string? Iban, string? Purpose)? Labelled(string? text) =>
        Labels.Match(text ?? "") is { Success: true } match
            ? (TypedText.Line(match.Groups["name"].Value),
                Account(match.Groups["iban"].Value),
                TypedText.Line(match.Groups["purpose"].Value))
            : null;

    /// <summary>A full line may end in the middle of a word; a shorter one ends with a word.</summary>
    public static string? Join(IEnumerable<string> lines, Func<int, bool> isFull) =>
        TypedText.Line(string.Concat(lines.Select(line => isFull(line.Length) ? line : $"{line} ")));

    public static string? IbanIn(string? text) => Ibans().Matches(text ?? "")
        .Select(match => BankNumbers.ParseIban(match.Value))
        .Where(iban => !iban.Failed)
        .Select(iban => iban.Value)
        .FirstOrDefault();

    /// <returns>The IBAN of an account that is given as one, or as a German bank code and number; else null.</returns>
    public static string? Account(string? text)
    {
        if (CodeAndNumber().Match(text ?? "") is { Success: true } german)
        {
            return BankNumbers.WithCheckDigits("DE", german.Groups[1].Value + german.Groups[2].Value.PadLeft(10, '0'));
        }

        return IbanWithCurrency().Match(BankNumbers.Compact(text?.Split('/')[^1])) is { Success: true } iban ? iban.Groups[1].Value : null;
    }

    [GeneratedRegex(@"([EKM]REF|SVWZ)\+(.*?)(?=(?:[EKM]REF|SVWZ|CRED|DEBT|COAM|OAMT|ABW[AE]|IBAN|BIC)\+|$)")]
    private static partial Regex Tags();

    [GeneratedRegex(@"\b(?:MREF|Mandatsreferenz|Mandat): ?(\S{1,35})")]
    private static partial Regex AppendedMandate();

    [GeneratedRegex(@"\b[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}\b")]
    private static partial Regex Ibans();

    [GeneratedRegex(@"^\s*([0-9]{8})\s*/\s*0*([0-9]{1,10})\s*(?:[A-Z]{3})?\s*$")]
    private static partial Regex CodeAndNumber();

    [GeneratedRegex("^([A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}?)(?:EUR)?$")]
    private static partial Regex IbanWithCurrency();
}
