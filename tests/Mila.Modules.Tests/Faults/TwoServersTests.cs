using System.Net;
using System.Runtime.Versioning;
using Mila.Modules.Tests.Mail;
using Mila.Testing.Published;

namespace Mila.Modules.Tests.Faults;

[SupportedOSPlatform("linux")]
public sealed class TwoServersTests : SmtpTest
{
    private static readonly string[] Users = ["a@club.example", "b@club.example", "c@club.example", "d@club.example"];

    [Fact]
    public async Task Two_servers_on_one_database_share_sign_ins_jobs_mail_and_an_imports_progress()
    {
        Smtp.Start();
        await Club.AddFeeTypeAsync();
        await Club.AddMemberAsync(joined: "2025-01-01");
        foreach (var user in Users)
        {
            await Club.AddUserAsync(user, "Admin");
        }

        Club.Environment.Remove("MILA_BASE_URL");
        await using var processes = PublishedClub.Of(Club);
        var servers = await Task.WhenAll(processes.ServeAsync(), processes.ServeAsync());
        var cookies = new CookieContainer();
        using var one = PublishedClub.ClientOf(servers[0].Address, cookies);
        using var other = PublishedClub.ClientOf(servers[1].Address, cookies);

        foreach (var (index, user) in Users.Index())
        {
            await (index % 2 == 0 ? one : other).SubmitAsync("/forgot-password", ("Email", user));
        }

        await one.SignInAsync(Users[0]);
        Assert.Contains("Brandhoff", await other.GetStringAsync("/members"));
        await Eventually.TrueAsync(async () => Smtp.Received.Count >= Users.Length && await BillingsAsync() > 1);
        Assert.DoesNotContain(servers[0].Process.Libraries, library => library.StartsWith("OpenTelemetry", StringComparison.Ordinal));

        var import = await other.UploadAsync("email\nnew@example.org");
        CommandOutcome first;
        await using (var obstacle = await Obstacle.PlaceAsync(Club.ConnectionString))
        {
            await one.ConfirmAsync(import);
            await obstacle.CatchAsync();
            await Eventually.TrueAsync(async () => (await other.GetStringAsync(import)).Contains("0 of 1 rows"));
            Assert.Contains("0 of 1 rows", await one.GetStringAsync(import));
            first = await servers[0].Process.StopAsync("TERM");
        }

        Assert.Contains(WebImport.Interrupted, await other.GetStringAsync(import));
        var second = await servers[1].Process.StopAsync("TERM");

        Assert.Equal((0, 0), (first.ExitCode, second.ExitCode));
        Assert.Equal(Users, Smtp.Recipients.Order());
        Assert.Equal(2, await BillingsAsync());
        Assert.Single($"{first.Messages}{second.Messages}".Split('\n'), line => line.Contains("fee cycles for 1 members"));
        Assert.Equal(["Ilka Brandhoff"], await Club.NamesAsync());
    }

    // One when she joined in 2025, and one by the job for the years since.
    private async Task<long> BillingsAsync() =>
        (await Club.QueryAsync<long>("SELECT count(*) FROM audit.entries WHERE english LIKE '% billed for %'")).Single();
}
