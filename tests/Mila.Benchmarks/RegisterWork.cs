using System.Net.Http.Json;

namespace Mila.Benchmarks;

/// <summary>Import, pages, search and export.</summary>
internal static class RegisterWork
{
    private const int PageRounds = 51;
    private const string Sought = "m1000@example.org";

    public static async Task MeasureAsync(Run run)
    {
        var (club, rows) = (run.Club, MemberFile.Rows(1, run.Size));
        await club.RunAsync("fee-types", "add", "Adults", "--amount", "120", "--interval", "yearly", "--default");
        await AddBirthDateAsync(club);
        await run.OnceAsync(Work.Import, () => ImportAsync(club, rows));
        Run.Expect($"{await club.ExecuteAsync("SELECT count(*) FROM fees.items")} cycles", $"{run.Size * 10} cycles");
        await club.SettleAsync();
        await Baselines.ImportAsync(run, rows);
        run.Note(Work.ImportMemory, club.PeakMegabytes);
        await club.SettleAsync();
        await club.RestartAsync();

        var (memberId, total) = (await club.ExecuteAsync("SELECT id FROM membership.members LIMIT 1"), $"{run.Size:N0}");
        await PagesAsync(
            run,
            (Work.List, "/members", total),
            (Work.ListByField, "/members?sort_field=city", total),
            (Work.ListByFieldDescending, "/members?sort_field=last_name&sort_order=desc", total),
            (Work.ListByCustomField, "/members?sort_field=custom_field_born", total),
            (Work.ListOfUnpaid, "/members?payment_status=unpaid", total),
            (Work.MemberPage, $"/members/{memberId}", "@example.org"),
            (Work.StartPage, "/", total),
            (Work.ExactSearch, "/members?query=Schneider", Sought),
            (Work.PrefixSearch, "/members?query=Schnei", "Schneider"),
            (Work.MisspeltSearch, "/members?query=Schnedier", "Schneider"),
            (Work.TwoWordSearch, "/members?query=Anna+Schneider", Sought));
        await Baselines.SearchAsync(run);

        await run.MedianAsync(Work.Export, 3, () => ExportAsync(run));
        await Baselines.ExportAsync(run);
        run.Note(Work.ServingMemory, club.PeakMegabytes);

        await club.RestartAsync();
        await club.Pages.GetStringAsync("/members");
        var before = club.PeakMegabytes;
        await ExportAsync(run);
        run.Note(Work.ExportMemory, club.PeakMegabytes - before);
    }

    /// <summary>The work on which Admidio was timed.</summary>
    public static async Task MeasureWithoutFeesAsync(Run run)
    {
        await AddBirthDateAsync(run.Club);
        await ImportAsync(run.Club, MemberFile.Rows(1, 1000));
        var rows = MemberFile.Rows(1001, 9000);
        await run.OnceAsync(Work.ImportWithoutFees, () => ImportAsync(run.Club, rows));
        await run.Club.SettleAsync();
        await PagesAsync(run, (Work.ListWithoutFees, "/members", "10,000"), (Work.SearchWithoutFees, "/members?query=Schneider", Sought));
    }

    public static async Task AddBirthDateAsync(RunningClub club) =>
        (await club.Api.PostAsJsonAsync("custom-fields", new { name = "born", type = "date", meaning = "birth_date" }))
        .EnsureSuccessStatusCode();

    public static async Task ImportAsync(RunningClub club, string rows) =>
        Run.Expect(await club.PostAsync("member-imports", MemberFile.Header + rows), $"\"created\":{rows.AsSpan().Count('\n')},");

    private static async Task ExportAsync(Run run)
    {
        var file = await run.Club.Pages.GetByteArrayAsync("/members/export?format=csv&everything=true");
        Run.Expect($"{file.AsSpan().Count((byte)'\n')} lines", $"{run.Size + 1} lines");
    }

    // All are warmed up before the first is timed, or that one would pay for compiling what they share.
    private static async Task PagesAsync(Run run, params (string Work, string Url, string Shows)[] pages)
    {
        foreach (var (_, url, shows) in Enumerable.Repeat(pages, PageRounds).SelectMany(round => round))
        {
            Run.Expect(await run.Club.Pages.GetStringAsync(url), shows);
        }

        foreach (var (work, url, _) in pages)
        {
            await run.MedianAsync(work, PageRounds, () => run.Club.Pages.GetStringAsync(url));
        }
    }
}
