using System.Text.RegularExpressions;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Older formats pack several fields into the purpose: <c>EREF+…MREF+…SVWZ+…</c>.</summary>
internal static partial class SepaPurpose
{
    public static string? Tagged(string? text, string tag) =>
        TypedText.Line(Parts().Matches(text ?? "").FirstOrDefault(part => part.Groups[1].Value == tag)?.Groups[2].Value);

    [GeneratedRegex(@"([EKM]REF|SVWZ)\+(.*?)(?=(?:[EKM]REF|SVWZ|CRED|DEBT|COAM|OAMT|ABW[AE]|IBAN|BIC)\+|$)")]
    private static partial Regex Parts();
}
