using System.Net;

namespace Mila.Modules.Tests.Mail;

public sealed class EnvironmentSettingTests : ClubTest
{
    private const string StoredPassword = "SELECT value FROM kernel.settings WHERE key = 'smtp.password'";

    [Fact]
    public async Task The_environment_wins_and_cannot_be_overruled()
    {
        await Club.RunAsync("settings", "set", "smtp.host", "stored.example.org");
        Club.Environment["SMTP_HOST"] = "fixed.example.org";

        var change = await Club.RunAsync("settings", "set", "smtp.host", "other.example.org");

        Assert.Equal(1, change.ExitCode);
        Assert.Contains("SMTP_HOST", change.Messages);
        Assert.Contains("smtp.host=fixed.example.org", (await Club.RunAsync("settings", "list")).Output);
    }

    [Fact]
    public async Task An_invalid_variable_stops_Mila_and_is_named()
    {
        Club.Environment["SMTP_SSL"] = "maybe";

        var outcome = await Club.RunAsync("fees", "generate");

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("SMTP_SSL: “maybe” is not possible here", outcome.Messages);
    }

    [Fact]
    public async Task A_secret_is_never_shown_and_stays_until_it_is_removed()
    {
        const string secret = "correct-horse";
        await Club.SetAsync("smtp.password", secret);
        var client = await Club.SignedInClientAsync();

        var saved = await client.SubmitAsync("/settings/mail", ("Input.Password", ""));

        Assert.Equal(HttpStatusCode.Redirect, saved.StatusCode);
        Assert.DoesNotContain(secret, Assert.Single(await Club.QueryAsync<string>(StoredPassword)));
        Assert.DoesNotContain(secret, await client.GetStringAsync("/settings/mail"));
        Assert.Contains("smtp.password=********", (await Club.RunAsync("settings", "list")).Output);
        Assert.DoesNotContain(Club.Log.Lines, line => line.Contains(secret, StringComparison.Ordinal));

        await client.SubmitAsync("/settings/mail", ("removed_secrets", "smtp.password"));
        Assert.Empty(await Club.QueryAsync<string>(StoredPassword));
    }
}
