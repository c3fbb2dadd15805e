using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Mila.Modules.Tests.Releases;

/// <summary>A stored club's admin. It uses only the API, pages and commands, so the same code runs against every release.</summary>
internal sealed partial class AdminClient(TestClub club, HttpClient api, HttpClient pages) : IDisposable
{
    public const string Email = "admin@demo.example";

    public HttpClient Api => api;

    public static async Task<AdminClient> SignInAsync(TestClub club)
    {
        var server = await club.SharedServerAsync();
        var api = server.CreateClient();
        api.BaseAddress = new(server.Address, "/api/v1/");
        var pages = server.CreateClient();
        pages.DefaultRequestHeaders.AcceptLanguage.ParseAdd("en");

        var admin = new AdminClient(club, api, pages);
        api.DefaultRequestHeaders.Authorization = new("Bearer", (await admin.RunAsync("tokens", "add", Email)).Trim());
        await admin.SignInAgainAsync();
        return admin;
    }

    /// <summary>A sign-in does not outlast a leap of the clock.</summary>
    public async Task MoveToAsync(string berlinTime)
    {
        club.SetTime(berlinTime);
        await SignInAgainAsync();
    }

    /// <returns>What the command printed. A failure fails the test.</returns>
    public async Task<string> RunAsync(params string[] arguments)
    {
        var outcome = await club.RunAsync(arguments);
        Assert.True(outcome.ExitCode == 0, $"mila {string.Join(' ', arguments)}: {outcome.Messages}{outcome.Output}");
        return outcome.Output;
    }

    /// <param name="request">Such as <c>POST members</c>. A refusal fails the test.</param>
    /// <param name="body">An anonymous object with the API's names.</param>
    public async Task<JsonAnswer> CallAsync(string request, object? body = null)
    {
        var answer = await api.CallAsync(request, body is null ? null : JsonSerializer.Serialize(body));
        Assert.True(answer.Response.IsSuccessStatusCode, $"{request}: {answer.Status} {answer.Body}");
        return answer;
    }

    public async Task<List<JsonObject>> ListAsync(string path)
    {
        var list = (await CallAsync($"GET {path}")).Body!;
        var items = list["items"]!.AsArray().Cast<JsonObject>().ToList();
        Assert.Equal((int)list["total"]!, items.Count);
        return items;
    }

    public Task<List<JsonObject>> MembersAsync() => ListAsync("members?status=all&page_size=100");

    public async Task<string> MemberIdAsync(string number) =>
        (string)(await MembersAsync()).Single(member => (string?)member["member_number"] == number)["id"]!;

    public Task<string> ReadPageAsync(string url) => pages.GetStringAsync(url);

    /// <summary>Posts a form and agrees if the page asks first. A refusal fails the test.</summary>
    public async Task SubmitAsync(string url, params (string Name, string Value)[] fields) =>
        Assert.True(await TrySubmitAsync(url, fields), $"{url} refused the form.");

    public async Task<bool> TrySubmitAsync(string url, params (string Name, string Value)[] fields)
    {
        var response = await PostAsync(url, fields);
        var yes = ConfirmationButton().Match(await response.Content.ReadAsStringAsync());
        if (yes.Success)
        {
            response = await PostAsync(url, [.. fields, ("confirmed", WebUtility.HtmlDecode(yes.Groups[1].Value))]);
        }

        Assert.NotEqual(HttpStatusCode.InternalServerError, response.StatusCode);
        return response.StatusCode == HttpStatusCode.Redirect;
    }

    /// <returns>The file for the bank.</returns>
    public async Task<XDocument> CreateDebitRunAsync(string name, string collectOn)
    {
        var file = club.WriteFile("debits.xml", []);
        await RunAsync("debits", "create", "--name", name, "--collect-on", collectOn, "--out", file);
        return XDocument.Load(file);
    }

    public async Task<JsonNode> ImportStatementAsync(byte[] statement) =>
        JsonNode.Parse(await RunAsync("statements", "import", club.WriteFile("statement.xml", statement), "--json"))!;

    public void Dispose()
    {
        api.Dispose();
        pages.Dispose();
    }

    [GeneratedRegex("name=\"confirmed\" value=\"(yes[^\"]*)\"")]
    private static partial Regex ConfirmationButton();

    private async Task SignInAgainAsync() => Assert.Equal(HttpStatusCode.Redirect, (await pages.SignInAsync(Email)).StatusCode);

    // Every page has the form that signs out, and its antiforgery token holds for all forms.
    private async Task<HttpResponseMessage> PostAsync(string url, (string Name, string Value)[] fields) =>
        await pages.PostAsync(url, await pages.FillFormAsync("/groups", fields));
}
