using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Mila.Testing;

/// <summary>
/// Vereinfacht's contact routes on loopback, with the validation, the errors, the rate limit and the traps of its source.
/// </summary>
public sealed class VereinfachtStandIn : IAsyncDisposable
{
    public const string Key = "1|club-token";

    private const string MediaType = "application/vnd.api+json";

    private static readonly string[] NeverNull = ["firstName", "lastName", "address", "zipCode", "city"];

    private readonly WebApplication _app;
    private readonly TimeProvider _time;
    private int _lastId = 40;

    private VereinfachtStandIn(WebApplication app, TimeProvider time) => (_app, _time) = (app, time);

    public Dictionary<string, JsonObject> Contacts { get; } = [];

    public List<(DateTimeOffset At, string Method)> Requests { get; } = [];

    public bool IsDown { get; set; }

    /// <summary>The next create happens, but its connection breaks before the answer.</summary>
    public bool LosesNextAnswer { get; set; }

    public int? RetryAfterOnce { get; set; }

    public string Url => _app.Urls.First();

    public static async Task<VereinfachtStandIn> StartAsync(TestClub club)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrel();
        var standIn = new VereinfachtStandIn(builder.Build(), club.Clock);
        standIn._app.Urls.Add("http://127.0.0.1:0");
        standIn._app.Run(standIn.HandleAsync);
        await standIn._app.StartAsync();
        (club.Environment["VEREINFACHT_API_URL"], club.Environment["VEREINFACHT_API_KEY"], club.Environment["VEREINFACHT_CLUB_ID"]) = (
            standIn.Url, Key, "7");
        return standIn;
    }

    public string Add(JsonObject attributes)
    {
        foreach (var name in NeverNull.Concat(["country", "email"]))
        {
            attributes.TryAdd(name, null);
        }

        Contacts[$"{++_lastId}"] = attributes;
        return $"{_lastId}";
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private static (int, object) Fail(int status, params string[] details) =>
        (status, new { errors = details.DefaultIfEmpty("").Select(detail => new { status = $"{status}", title = "Error", detail }) });

    private static string[] Faults(JsonObject attributes) =>
    [
        .. NeverNull.Where(name => attributes.ContainsKey(name) && attributes[name]?.ToString().Length is not (>= 2 and <= 255))
            .Select(name => $"The {name} field must be at least 2 characters."),
        .. attributes["contactType"] is null ? ["The contactType field is required."] : Array.Empty<string>(),
    ];

    private async Task HandleAsync(HttpContext context)
    {
        var request = context.Request;
        if (!request.Path.StartsWithSegments("/api/v1/finance-contacts", out var rest))
        {
            await context.Response.WriteAsync("<html>Welcome</html>");
            return;
        }

        var now = _time.GetUtcNow();
        Requests.Add((now, request.Method));
        var data = request.ContentLength > 0 ? (await JsonNode.ParseAsync(request.Body))!["data"] : null;
        var (status, body) = IsDown ? Fail(503)
            : RetryAfterOnce is not null || Requests.Count(each => each.At > now.AddMinutes(-1)) > 60 ? Fail(429)
            : request.Headers.Accept != MediaType ? Fail(406)
            : data is not null && request.ContentType != MediaType ? Fail(415)
            : Route(request, rest.Value!.Split('/', StringSplitOptions.RemoveEmptyEntries), data);
        if (status == 201 && LosesNextAnswer)
        {
            LosesNextAnswer = false;
            context.Abort();
            return;
        }

        (context.Response.StatusCode, context.Response.Headers.RetryAfter, RetryAfterOnce) = (status, $"{RetryAfterOnce ?? 60}", null);
        await context.Response.WriteAsJsonAsync(body, options: null, MediaType);
    }

    private (int, object) Route(HttpRequest request, string[] path, JsonNode? data)
    {
        var isKnown = request.Headers.Authorization == $"Bearer {Key}";
        var given = data?["attributes"]!.DeepClone().AsObject();
        return (request.Method, path) switch
        {
            (_, []) when !isKnown => Fail(401),
            (_, [var id, ..]) when !isKnown || !Contacts.ContainsKey(id) => Fail(404),
            ("GET", []) => (200, new { data = List(request.Query).Select(Resource) }),
            ("GET", [var id]) => (200, new { data = Resource(id) }),
            ("GET", [_, "receipts"]) => (200, new
            {
                data = new[]
                    {
                        new
                        {
                            id = "903",
                            attributes = new
                            {
                                referenceNumber = "B-41",
                                receiptType = "income",
                                bookingDate = "2025-03-15 00:00:00",
                                status = "empty",
                                amount = 62.5,
                            },
                        },
                    },
            }),
            ("POST", []) when data!["relationships"]?["club"]?["data"]?["id"]?.ToString() != "7" => Fail(404),
            ("POST", []) => Faults(given!) is [_, ..] faults ? Fail(422, faults) : (201, new { data = Resource(Add(given!)) }),
            ("PATCH", [var id]) => Update(id, given!),
            ("DELETE", [var id]) when Contacts.Remove(id) => (200, new { meta = "" }),
            _ => Fail(405),
        };
    }

    // A change is validated after it has been merged with the stored values, nulls included.
    private (int, object) Update(string id, JsonObject given)
    {
        var merged = Contacts[id].DeepClone().AsObject();
        foreach (var (name, value) in given)
        {
            merged[name] = value?.DeepClone();
        }

        if (Faults(merged) is [_, ..] faults)
        {
            return Fail(422, faults);
        }

        Contacts[id] = merged;
        return (200, new { data = Resource(id) });
    }

    private IEnumerable<string> List(IQueryCollection query) =>
        Contacts
            .Where(contact =>
                query["filter[email]"] is not [{ } email]
                || email.Equals(contact.Value["email"]?.ToString(), StringComparison.OrdinalIgnoreCase))
            .Where(contact =>
                $"{contact.Value["firstName"]}\n{contact.Value["lastName"]}".Contains(
                    query["filter[query]"].ToString(), StringComparison.OrdinalIgnoreCase))
            .Take(int.TryParse(query["page[size]"], out var size) ? size : int.MaxValue)
            .Select(contact => contact.Key);

    private object Resource(string id) => new { type = "finance-contacts", id, attributes = Contacts[id] };
}
