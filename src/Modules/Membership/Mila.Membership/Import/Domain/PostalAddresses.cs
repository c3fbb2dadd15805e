using System.Text.RegularExpressions;

namespace Mila.Membership.Import.Domain;

/// <summary>Takes apart what lists join in one cell: street and number, postal code and town, or a whole address.</summary>
internal static partial class PostalAddresses
{
    /// <summary>Gives the row's empty address fields the parts of its filled ones.</summary>
    /// <param name="values">By the member's field keys.</param>
    /// <param name="splitsStreet">A street stays whole unless its column says that it holds the number, or it ends in a town.</param>
    public static void Spread(Dictionary<string, string> values, bool splitsStreet)
    {
        var hasTown = values.ContainsKey("postal_code") || values.ContainsKey("city");
        if (!hasTown && values.TryGetValue("street", out var whole) && WholeAddress().Match(whole) is { Success: true } address)
        {
            (values["street"], values["city"]) = (address.Groups["street"].Value, address.Groups["town"].Value);
            splitsStreet = true;
        }

        if (values.ContainsKey("postal_code") != values.ContainsKey("city"))
        {
            SplitTown(values, values.GetValueOrDefault("city") ?? values["postal_code"]);
        }

        if (splitsStreet && values.TryGetValue("street", out var street) && StreetAndNumber().Match(street) is { Success: true } parts)
        {
            var number = parts.Groups["number"].Value;
            values.TryAdd("house_number", number);
            values["street"] = values["house_number"] == number ? parts.Groups["street"].Value : street;
        }
    }

    private static void SplitTown(Dictionary<string, string> values, string text)
    {
        if (CodeAndTown().Match(text) is not { Success: true, Groups: var parts })
        {
            return;
        }

        (values["postal_code"], values["city"]) = (parts["code"].Value, parts["city"].Value);
        if (parts["country"].Success)
        {
            values.TryAdd("country", parts["country"].Value);
        }
    }

    [GeneratedRegex(@"^(?<street>.*\p{L}.*?)(,\s*|\n|(?<=[0-9] ?\p{L}?) )(?<town>([A-Z]{1,3}[- ])?[0-9]{4,5} +\p{L}.*)\z")]
    private static partial Regex WholeAddress();

    [GeneratedRegex(@"^((?<country>[A-Z]{1,3})[- ] ?)?(?<code>[0-9]{4,5}),? +(?<city>\p{L}.*)\z")]
    private static partial Regex CodeAndTown();

    [GeneratedRegex(@"^(?<street>.*?[\p{L}.])[ ,]*(?<number>(?<=[ ,.]|\p{L}{3})[0-9]{1,4} ?\p{L}?( ?[-/] ?[0-9]{1,4} ?\p{L}?)?)\z")]
    private static partial Regex StreetAndNumber();
}
