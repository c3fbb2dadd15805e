using System.Net;
using System.Text.RegularExpressions;

namespace Mila.Modules.Tests.Releases;

internal sealed record ShownRun(string Id, string Name, string Status, string[] Dates, string[] Amounts);

/// <param name="MemberId">Null if the member has been deleted.</param>
/// <param name="Amounts">The bank's charge, if it came back, and the amount.</param>
internal sealed record ShownDebit(string? MemberId, string Status, string? ReturnCode, string[] Amounts);

internal sealed record ShownBankLine(string Id, string Name, string[] Dates, string[] Amounts, string[] MemberIds, string? ReturnCode);

/// <summary>Reads what the API does not offer. Of a page it takes ids, figures and the status, and leaves the sentences free.</summary>
internal static partial class PaymentPages
{
    public static async Task<List<ShownRun>> RunsAsync(this AdminClient admin)
    {
        List<ShownRun> runs = [];
        foreach (var row in All(TableRow(), await admin.ReadPageAsync("/debits")))
        {
            if (RunLink().Match(row) is { Success: true } link)
            {
                runs.Add(new(link.Groups[1].Value, Text(link.Groups[2].Value), StatusIn(row), DatesIn(row), AmountsIn(row)));
            }
        }

        return runs;
    }

    public static async Task<ShownRun> RunNamedAsync(this AdminClient admin, string name) =>
        (await admin.RunsAsync()).Single(run => run.Name == name);

    public static async Task<List<ShownDebit>> DebitsAsync(this AdminClient admin, ShownRun run) =>
    [
        .. All(TableRow(), await admin.ReadPageAsync($"/debits/{run.Id}"))
            .Where(row => Badge().IsMatch(row))
            .Select(row => new ShownDebit(All(MemberLink(), row).FirstOrDefault(), StatusIn(row), ReturnCodeIn(row), AmountsIn(row))),
    ];

    public static Task<List<ShownBankLine>> WaitingLinesAsync(this AdminClient admin) => BankLinesAsync(admin, "/statements");

    public static Task<List<ShownBankLine>> BookedLinesAsync(this AdminClient admin) => BankLinesAsync(admin, "/statements?show=booked");

    /// <summary>The return code in the warning on the member's mandate, or null if nothing blocks it.</summary>
    public static async Task<string?> MandateBlockAsync(this AdminClient admin, string memberId) =>
        ReturnCodeIn(string.Concat(All(Warning(), await admin.ReadPageAsync($"/members/{memberId}?tab=payment"))));

    private static async Task<List<ShownBankLine>> BankLinesAsync(AdminClient admin, string url) =>
    [
        .. All(Form(), await admin.ReadPageAsync(url))
            .Where(form => LineField().IsMatch(form))
            .Select(form => new ShownBankLine(
                All(LineField(), form)[0],
                Text(All(Strong(), form)[0]),
                DatesIn(form),
                AmountsIn(form),
                All(MemberLink(), form),
                ReturnCodeIn(form))),
    ];

    private static string StatusIn(string html) => Text(All(Badge(), html)[0]);

    private static string[] DatesIn(string html) => All(Date(), Text(html));

    private static string[] AmountsIn(string html) => All(Amount(), Text(html));

    private static string? ReturnCodeIn(string html) => All(ReturnCode(), Text(html)).FirstOrDefault();

    private static string Text(string html) => WebUtility.HtmlDecode(Tag().Replace(html, " ")).Trim();

    private static string[] All(Regex pattern, string text) => [.. pattern.Matches(text).Select(match => match.Groups[1].Value)];

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("<tr[ >](.*?)</tr>", RegexOptions.Singleline)]
    private static partial Regex TableRow();

    [GeneratedRegex("<form[^>]*>(.*?)</form>", RegexOptions.Singleline)]
    private static partial Regex Form();

    [GeneratedRegex("<strong[^>]*>(.*?)</strong>", RegexOptions.Singleline)]
    private static partial Regex Strong();

    [GeneratedRegex("class=\"pill [^>]*>(.*?)</span>", RegexOptions.Singleline)]
    private static partial Regex Badge();

    [GeneratedRegex("class=\"note note-warning[^>]*>(.*?)</div>", RegexOptions.Singleline)]
    private static partial Regex Warning();

    [GeneratedRegex("href=\"/debits/([0-9a-f-]{36})\"[^>]*>([^<]*)")]
    private static partial Regex RunLink();

    [GeneratedRegex("href=\"/members/([0-9a-f-]{36})")]
    private static partial Regex MemberLink();

    [GeneratedRegex("name=\"line\" value=\"([0-9a-f-]{36})\"")]
    private static partial Regex LineField();

    [GeneratedRegex(@"\b([0-9]{1,2} [A-Z][a-z]+ [0-9]{4})\b")]
    private static partial Regex Date();

    [GeneratedRegex(@"(-?€[0-9,]+\.[0-9]{2})")]
    private static partial Regex Amount();

    [GeneratedRegex(@"\(([A-Z]{2}[0-9]{2})\)")]
    private static partial Regex ReturnCode();
}
