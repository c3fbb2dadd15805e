using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Mila.Benchmarks;

/// <summary>
/// Clients that list, search, and count up in a member's notes with <c>If-Match</c>. Four share each member,
/// so a lost update leaves a number below that of the confirmed changes.
/// </summary>
internal sealed class ManyClients(HttpClient api)
{
    private const int Members = 8;
    private const int ClientsOfMember = 4;

    private readonly ConcurrentBag<double> _times = [];
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private int _errors;

    public static async Task MeasureAsync(Run run)
    {
        var ids = (Guid[])(await run.Club.ExecuteAsync($"SELECT ARRAY(SELECT id FROM membership.members LIMIT {Members})"))!;
        var clients = new ManyClients(run.Club.Api);
        var lost = await Task.WhenAll(ids.Select(clients.LostUpdatesAsync));
        run.Note(Work.Rate, clients._times.Count / clients._clock.Elapsed.TotalSeconds);
        run.Note(Work.Tail, clients._times.Order().ElementAt(clients._times.Count * 99 / 100));
        run.Note(Work.Failures, clients._errors + lost.Sum());
    }

    private static async Task<int> CountInAsync(HttpResponseMessage member) =>
        int.Parse((string?)JsonNode.Parse(await member.Content.ReadAsStringAsync())!["notes"] ?? "0", CultureInfo.InvariantCulture);

    private async Task<int> LostUpdatesAsync(Guid id)
    {
        var confirmed = await Task.WhenAll(Enumerable.Range(0, ClientsOfMember).Select(_ => WorkAsync($"members/{id}")));
        Run.Expect($"{confirmed.Sum() > 0}", $"{true}");
        return Math.Abs(confirmed.Sum() - await CountInAsync(await api.GetAsync($"members/{id}")));
    }

    /// <returns>How many of its changes Mila confirmed.</returns>
    private async Task<int> WorkAsync(string member)
    {
        var confirmed = 0;
        while (_clock.Elapsed < TimeSpan.FromMinutes(1))
        {
            await SendAsync(new(HttpMethod.Get, "members"));
            await SendAsync(new(HttpMethod.Get, "members?query=Schneider"));
            var read = await SendAsync(new(HttpMethod.Get, member));
            var change = new HttpRequestMessage(HttpMethod.Patch, member)
            {
                Content = JsonContent.Create(new { notes = $"{await CountInAsync(read) + 1}" }),
                Headers = { IfMatch = { read.Headers.ETag! } },
            };
            confirmed += (await SendAsync(change)).IsSuccessStatusCode ? 1 : 0;
        }

        return confirmed;
    }

    private async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request)
    {
        HttpResponseMessage answer = null!;
        _times.Add(await Run.TimeAsync(async () => answer = await api.SendAsync(request)));
        if (!answer.IsSuccessStatusCode && answer.StatusCode != HttpStatusCode.PreconditionFailed)
        {
            Interlocked.Increment(ref _errors);
        }

        return answer;
    }
}
