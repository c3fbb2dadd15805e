using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace Mila.Testing;

public sealed record JsonAnswer(HttpStatusCode Status, JsonNode? Body, HttpResponseMessage Response)
{
    /// <summary>A member of the body as text; nested ones by a path such as <c>items/0/id</c>.</summary>
    public string? this[string path] => path.Split('/')
        .Aggregate(Body, (node, step) => node is JsonArray array ? array[int.Parse(step, provider: null)] : node?[step])?.ToString();
}

public static class TestJson
{
    /// <param name="request">Such as <c>PATCH members/…</c>.</param>
    public static async Task<JsonAnswer> CallAsync(this HttpClient api, string request, string? json = null, string? ifMatch = null)
    {
        using var message = new HttpRequestMessage(new(request.Split(' ')[0]), request.Split(' ', 2)[1]);
        message.Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
        if (ifMatch is not null)
        {
            message.Headers.TryAddWithoutValidation("If-Match", ifMatch);
        }

        var response = await api.SendAsync(message);
        var body = await response.Content.ReadAsStringAsync();
        return new(response.StatusCode, body.Length == 0 ? null : JsonNode.Parse(body), response);
    }
}
