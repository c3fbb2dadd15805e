using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text;
using System.Text.RegularExpressions;
using Bogus;

namespace Mila.Benchmarks;

/// <summary>All that is measured on one club. Every member has ten yearly cycles.</summary>
internal sealed class Measurements(RunningClub club, int size)
{
    private static readonly int Year = DateTime.Today.Year;

    private readonly OrderedDictionary<string, double> _results = [];

    public async Task<OrderedDictionary<string, double>> TakeAsync()
    {
        await OnceAsync("Start to first page, ms", club.ServeAsync);
        await club.SignInAsync();
        await OnceAsync("One command, ms", () => club.RunAsync("settings", "list"));
        await ImportAsync();
        await PagesAsync();
        await OnceAsync("CSV export, ms", () => club.Pages.GetByteArrayAsync("/members/export?format=csv"));
        await OnceAsync("Baseline: COPY TO of the members, ms", CopyOutAsync);
        _results["Peak memory after import, pages and export, MB"] = club.PeakMegabytes;
        await OnceAsync("`mila fees generate` with nothing due, ms", () => club.RunAsync("fees", "generate"));
        await LoadAsync();
        await CollectAsync();
        return _results;
    }

    private async Task ImportAsync()
    {
        var faker = new Faker("de") { Random = new(1) };
        var rows = string.Concat(Enumerable.Range(1, size).Select(number => string.Join(
            ';', number, faker.Name.FirstName(), faker.Name.LastName(), $"m{number}@example.org", faker.Address.StreetName(), faker.Random.Int(10000, 99999),
            faker.Address.City(), $"{Year - 9}-03-15", $"{faker.Date.BetweenDateOnly(new(1940, 1, 1), new(2005, 1, 1)):O}\n")));
        (await club.Api.PostAsJsonAsync("custom-fields", new { name = "born", type = "date", meaning = "birth_date" })).EnsureSuccessStatusCode();
        await OnceAsync("Import and bill, ms", async () =>
            (
                await club.Api.PostAsync(
                    "member-imports",
                    new StringContent($"member_number;first_name;last_name;email;street;postal_code;city;join_date;born\n{rows}")
                )
            ).EnsureSuccessStatusCode()
        );

        await club.ExecuteAsync("""
            CREATE TABLE plain (number text PRIMARY KEY, first text, last text, email text UNIQUE, street text, zip text, city text, joined date, born date,
              words tsvector GENERATED ALWAYS AS (to_tsvector('simple', first || ' ' || last || ' ' || email || ' ' || street || ' ' || city)) STORED);
            CREATE INDEX ON plain USING gin (words);
            CREATE TABLE plain_cycles (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), member text REFERENCES plain, year int, amount numeric, UNIQUE (member, year))
            """);
        await OnceAsync("Baseline: COPY with a search index, and INSERT … SELECT of the cycles, ms", async () =>
        {
            await using var connection = await club.Sql.OpenConnectionAsync();
            await using (var copy = await connection.BeginTextImportAsync("COPY plain FROM STDIN (FORMAT csv, DELIMITER ';')"))
            {
                await copy.WriteAsync(rows);
            }

            await club.ExecuteAsync(
                "INSERT INTO plain_cycles (member, year, amount) SELECT number, year, 120 FROM plain, generate_series(1, 10) year"
            );
        });
    }

    private async Task PagesAsync()
    {
        // As autovacuum does within a minute of a large import.
        await club.ExecuteAsync("VACUUM ANALYZE");
        (string Work, string Url)[] pages =
        [
            ("List", "/members"),
            ("List by city", "/members?sort_field=city"),
            ("List by a custom field", "/members?sort_field=custom_field_born"),
            ("List of the unpaid", "/members?payment_status=unpaid"),
            ("Member page", $"/members/{await club.ExecuteAsync("SELECT id FROM membership.members LIMIT 1")}"),
            ("Start page", "/"),
            ("Search, exact", "/members?query=Schneider"),
            ("Search, prefix", "/members?query=Schnei"),
            ("Search, misspelt", "/members?query=Schnieder"),
            ("Search, two words", "/members?query=Anna+Schneider"),
        ];
        foreach (var (work, url) in pages)
        {
            await MedianAsync($"{work}, ms", () => club.Pages.GetStringAsync(url));
        }

        await OnceAsync("Baseline: trigram scan of every row, ms", () => club.ExecuteAsync(
            "SELECT number FROM plain ORDER BY word_similarity('Schnieder', first || ' ' || last || ' ' || email || ' ' || street || ' ' || city) DESC LIMIT 50"));
    }

    private async Task CopyOutAsync()
    {
        await using var connection = await club.Sql.OpenConnectionAsync();
        using var copy = await connection.BeginTextExportAsync(
            "COPY (SELECT * FROM membership.members ORDER BY first_name) TO STDOUT (FORMAT csv)"
        );
        await copy.ReadToEndAsync();
    }

    // Each client counts up in a member of its own, so a lost update shows as a wrong number.
    private async Task LoadAsync()
    {
        var ids = (Guid[])(await club.ExecuteAsync("SELECT ARRAY(SELECT id FROM membership.members LIMIT 32)"))!;
        var (times, errors, clock) = (new ConcurrentBag<double>(), 0, Stopwatch.StartNew());
        await Task.WhenAll(ids.Select(async id =>
        {
            var written = 0;
            while (clock.Elapsed.TotalSeconds < 10)
            {
                await SendAsync(() => club.Api.GetAsync("members?query=Schneider"));
                await SendAsync(() => club.Api.PatchAsJsonAsync($"members/{id}", new { notes = $"{++written}" }));
            }

            Interlocked.Add(
                ref errors,
                (await club.Api.GetStringAsync($"members/{id}")).Contains($"\"notes\":\"{written}\"", StringComparison.Ordinal) ? 0 : 1
            );
        }));
        _results["32 clients for 10 s: requests a second"] = times.Count / clock.Elapsed.TotalSeconds;
        _results["32 clients: p99, ms"] = times.Order().ElementAt(times.Count * 99 / 100);
        _results["32 clients: errors and lost updates"] = errors;

        async Task SendAsync(Func<Task<HttpResponseMessage>> request) =>
            times.Add(await TimeAsync(async () => Interlocked.Add(ref errors, (await request()).IsSuccessStatusCode ? 0 : 1)));
    }

    private async Task CollectAsync()
    {
        await club.ExecuteAsync("""
            INSERT INTO payments.mandates (id, reference, reference_key, iban, account_holder, signed_on)
            SELECT id, 'M' || member_number, 'M' || member_number, 'DE89370400440532013000', last_name, current_date FROM membership.members;
            INSERT INTO payments.mandate_links SELECT id, id FROM membership.members; ANALYZE payments.mandates, payments.mandate_links
            """);
        var due = Enumerable
            .Range(7, 60)
            .Select(days => DateTime.Today.AddDays(days))
            .First(day => day is { DayOfWeek: DayOfWeek.Wednesday, Day: > 1 and < 25 });
        var path = Path.Combine(club.Folder, "debits.xml");
        await OnceAsync("Debit run of this year's fees, by command, ms", () =>
            club.RunAsync("debits", "create", "--collect-on", $"{due:yyyy-MM-dd}", "--from", $"{Year}-01-01", "--out", path));
        var batch = Regex
            .Match(File.ReadLines(path).First(line => line.Contains("MsgId", StringComparison.Ordinal)), "MILA-[0-9A-F]+")
            .Value;
        var statement = new StringContent($"Buchungstag;Betrag;Sammlerreferenz\n{due:dd.MM.yyyy};{120L * size},00;{batch}", Encoding.UTF8);
        await OnceAsync("Booking its batch credit, ms", async () =>
        {
            var report = await (await club.Api.PostAsync("statements", statement)).Content.ReadAsStringAsync();
            _ = report.Contains("\"matched\":1", StringComparison.Ordinal) ? 0 : throw new InvalidOperationException(report);
        });
    }

    private static async Task<double> TimeAsync(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private async Task OnceAsync(string name, Func<Task> work) => Note(name, await TimeAsync(work));

    private async Task MedianAsync(string name, Func<Task> work)
    {
        List<double> times = [];
        for (var round = 0; round < 20; round++)
        {
            times.Add(await TimeAsync(work));
        }

        Note(name, times[5..].Order().ElementAt(7));
    }

    private void Note(string name, double value) => Console.Error.WriteLine($"{size}: {name} {_results[name] = value:N1}");
}
