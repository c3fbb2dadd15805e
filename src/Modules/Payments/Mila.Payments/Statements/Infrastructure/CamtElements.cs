using System.Globalization;
using System.Xml.Linq;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Finds values by a path of local names.</summary>
internal static class CamtElements
{
    public static IEnumerable<XElement> All(this XElement element, string path) =>
        path.Split('/')
            .Aggregate<string, IEnumerable<XElement>>([element], (found, name) =>
                found.Elements().Where(child => child.Name.LocalName == name));

    public static string? Text(this XElement element, string path) => TypedText.Line(element.All(path).FirstOrDefault()?.Value);

    /// <returns>Null if it is missing or no amount.</returns>
    public static decimal? Amount(this XElement element, string path) => element.Amounts(path).FirstOrDefault();

    public static IEnumerable<decimal?> Amounts(this XElement element, string path) => element.All(path).Select(amount =>
        decimal.TryParse(amount.Value.Trim(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) && value < 1e13m
            ? value
            : (decimal?)null);

    /// <returns>Null if it is missing or no date. A time after it is left out.</returns>
    public static DateOnly? Day(this XElement element, string path) =>
        Dates.Parse(string.Concat((element.Text(path) ?? "").Take(10)), null) is { Failed: false } day ? day.Value : null;

    /// <returns>1 for money in, -1 for money out, null if it does not say.</returns>
    public static int? Sign(this XElement element) => element.Text("CdtDbtInd") switch
    {
        "CRDT" => 1,
        "DBIT" => -1,
        _ => null,
    };
}
