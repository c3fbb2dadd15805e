using System.Text.RegularExpressions;

namespace Mila.Modules.Tests.Releases;

/// <summary>Reads commands, arguments, flags, choices and defaults from the help. Its wording is free to change.</summary>
internal static partial class HelpPromises
{
    public static Promises Read(string help)
    {
        var promises = new Promises();
        foreach (var page in $"\n{help}".Split("\n$ ", StringSplitOptions.RemoveEmptyEntries))
        {
            var command = promises.Offer(page.Split('\n')[0]);
            foreach (var (position, argument) in Argument().Matches(Usage().Match(page).Value).Index())
            {
                promises.Offer($"{command} takes {argument.Groups["name"]} as argument {position + 1}");
                if (!argument.Groups["optional"].Success)
                {
                    promises.Demand(command, $"requires argument {position + 1}");
                }
            }

            foreach (var option in Option().Matches(page).Select(match => match.Groups))
            {
                ReadOption(promises, command, option);
            }
        }

        return promises;
    }

    private static void ReadOption(Promises promises, string command, GroupCollection option)
    {
        foreach (var flag in option["names"].Value.Split(", "))
        {
            var place = promises.Offer($"{command} {flag}");
            foreach (var value in option["value"].Success ? option["value"].Value.Split('|') : ["no value"])
            {
                promises.Offer($"{place} takes {value}");
            }

            if (option["default"].Success)
            {
                promises.Offer($"{place} defaults to {option["default"]}");
            }

            if (option["required"].Success)
            {
                promises.Demand(command, $"requires {flag}");
            }
        }
    }

    [GeneratedRegex(@"(?<=^Usage:\n).*", RegexOptions.Multiline)]
    private static partial Regex Usage();

    [GeneratedRegex(@"(?<optional>\[)?<(?<name>[^>]+)>")]
    private static partial Regex Argument();

    [GeneratedRegex(
        @"^  (?<names>-[^ ,]+(, -[^ ,]+)*)( <(?<value>[^>]+)>)?(?<required> \(REQUIRED\))?(.*\[default: (?<default>.*)\])?",
        RegexOptions.Multiline)]
    private static partial Regex Option();
}
