using System.Text.RegularExpressions;

namespace Mila.Benchmarks;

/// <summary>A payment request on paper for every member, each with one fee and a GiroCode, printed by a fresh server.</summary>
internal static partial class LetterWork
{
    public static async Task MeasureAsync(Run run)
    {
        var club = run.Club;
        await club.RunAsync("settings", "set", "sepa.iban", "DE02300606010002474689");
        await club.RunAsync("fee-types", "add", "Adults", "--amount", "120", "--interval", "yearly", "--default");
        await RegisterWork.AddBirthDateAsync(club);
        await RegisterWork.ImportAsync(club, MemberFile.Rows(1, run.Size, yearsAgo: 0));
        await club.RestartAsync();
        await RemindAsync(club);
        var batch = await club.ExecuteAsync("SELECT batch_id FROM payments.reminders LIMIT 1");

        await club.RestartAsync();
        await club.Pages.GetStringAsync("/members");
        var idle = club.Megabytes;
        byte[] file = [];
        await run.OnceAsync(Work.Letters, async () =>
            file = await club.Pages.GetByteArrayAsync($"/reminders?handler=Letters&batch={batch}"));
        var peak = club.PeakMegabytes;
        Run.Expect($"{Page().Count(System.Text.Encoding.Latin1.GetString(file))} pages", $"{run.Size} pages");
        run.Note(Work.LettersFile, file.Length / 1e6);
        run.Note(Work.LettersIdle, idle);
        run.Note(Work.LettersPeak, peak);
        run.Note(Work.LettersGrowth, peak - idle);
    }

    private static async Task RemindAsync(RunningClub club)
    {
        // The first answer is the question whether to send.
        var question = await SubmitAsync(await club.Pages.GetStringAsync("/reminders"));
        await SubmitAsync(question);
        Run.Expect(await club.Pages.GetStringAsync("/reminders"), "Print letters");

        async Task<string> SubmitAsync(string page)
        {
            var fields = Field().Matches(page).DistinctBy(field => field.Groups[1].Value)
                .ToDictionary(field => field.Groups[1].Value, field => System.Net.WebUtility.HtmlDecode(field.Groups[2].Value));
            return await (await club.Pages.PostAsync("/reminders", new FormUrlEncodedContent(fields))).Content.ReadAsStringAsync();
        }
    }

    [GeneratedRegex("name=\"(__RequestVerificationToken|confirmed)\"[^>]*value=\"([^\"]+)")]
    private static partial Regex Field();

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex Page();
}
