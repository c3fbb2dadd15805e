using System.Text;
using System.Text.RegularExpressions;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Takes an MT940 file apart into its fields, one at a time.</summary>
internal static partial class Mt940Fields
{
    /// <summary>A field ends where the next begins, or at the dash that ends a statement.</summary>
    public static IEnumerable<(string Tag, string Body)> In(string text)
    {
        var body = new StringBuilder();
        (string Tag, int Line)? open = null;
        foreach (var (index, line) in Lines(text).Append("-").Index())
        {
            var start = line.StartsWith(':') ? Tag().Match(line) : Match.Empty;
            if (start.Success || line.AsSpan().TrimEnd() is "-")
            {
                if (open is { } ended)
                {
                    yield return (ended.Tag, body.ToString());
                }

                open = start.Success ? (start.Groups[1].Value, index + 1) : null;
                body.Clear().Append(line.AsSpan(start.Length));
            }
            else if (open is not null)
            {
                body.Append('\n').Append(line);
            }

            if (open is { } field && body.Length > StatementLimits.FieldLength)
            {
                throw StatementLimits.FieldTooLong(field.Line);
            }
        }
    }

    // The dash that ends a statement is sometimes put before the next tag.
    private static IEnumerable<string> Lines(string text)
    {
        var start = 0;
        for (var end = LineEnd().Match(text); end.Success; end = end.NextMatch())
        {
            yield return text[(DashBeforeTag().IsMatch(text.AsSpan(start)) ? start + 1 : start)..end.Index];
            start = end.Index + end.Length;
        }
    }

    [GeneratedRegex(@"\r\n|[\r\n\f\u0085\u2028\u2029]|@@|\z")]
    private static partial Regex LineEnd();

    [GeneratedRegex("^-:[0-9]{2}[A-Z]?:")]
    private static partial Regex DashBeforeTag();

    [GeneratedRegex("^:(2[0158]C?|6[0-5][FM]?|86):")]
    private static partial Regex Tag();
}
