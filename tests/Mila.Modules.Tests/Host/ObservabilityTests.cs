using System.Net;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Mila.Accounts.Application.Tokens;
using Mila.Modules.Tests.Faults;
using Mila.Testing.Published;

namespace Mila.Modules.Tests.Host;

[SupportedOSPlatform("linux")]
public sealed class ObservabilityTests : ClubTest
{
    private const string Address = "xq@zwirbel.example";

    [Fact]
    public async Task Neither_the_fullest_log_nor_the_telemetry_of_a_real_server_holds_a_persons_values_or_a_secret()
    {
        await Club.AddUserAsync(Address, "Admin");
        var token = (await Club.SendAsync(new IssueApiToken(Address))).Text;
        // The database's errors now quote the person: one in its detail, the other in its message.
        await Club.QueryAsync<int>(
            "ALTER TABLE membership.members ADD CONSTRAINT planted CHECK (city <> 'Ypsheim'), ADD CHECK (notes::int > 0)");
        await using var collector = await Collector.StartAsync();
        await using var processes = PublishedClub.Of(Club);
        processes.Environment["DATABASE_URL"] += ";Include Error Detail=true";
        processes.Environment["MILA_LOG_FORMAT"] = "json";
        processes.Environment["Logging__LogLevel__Default"] = "Trace";
        processes.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Endpoint;
        processes.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        var (server, address) = await processes.ServeAsync();

        await LeaveTracesAsync(address, token);
        Assert.Contains("OpenTelemetry.dll", server.Libraries);
        var log = (await server.StopAsync("TERM")).Messages;

        var errors = log.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!)
            .Where(line => (string?)line["LogLevel"] == "Error").Select(line => (string?)line["Exception"] ?? "").ToList();
        Assert.Contains(errors, error => error.Contains("23514 members  planted") && error.Contains(" at Mila."));
        Assert.Contains(errors, error => error.Contains("22P02"));
        Assert.All(["/api/v1/members", "CreateMember"], span => Assert.Contains(span, collector["traces"]));
        Assert.Contains("http.server.request.duration", collector["metrics"]);
        Assert.Contains("22P02", collector["logs"]);

        string[] values =
            ["Xaveria", "Quastenflosser", "zwirbel", "Ypsheim", "Nussallergie", "Linkgeheimnis", TestAccounts.Password, token];
        var everything = string.Concat(log, collector["traces"], collector["metrics"], collector["logs"]);
        Assert.DoesNotContain(values, value => everything.Contains(value, StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public async Task An_unknown_log_format_is_named()
    {
        Club.Environment["MILA_LOG_FORMAT"] = "xml";

        var outcome = await Club.RunAsync("settings", "list");

        Assert.Equal((3, true), (outcome.ExitCode, outcome.Messages.Contains("MILA_LOG_FORMAT takes text or json")));
    }

    private static async Task LeaveTracesAsync(Uri address, string token)
    {
        using var admin = PublishedClub.ClientOf(address);
        await admin.GetAsync("/magic-link?token=Linkgeheimnis");
        await admin.GetAsync("/members?query=Quastenflosser");
        await admin.SignInAsync(Address, "Linkgeheimnis");
        await admin.SignInAsync(Address);
        await admin.GetAsync("/Quastenflosser");
        await admin.UploadAsync("email,notes\nxaveria@zwirbel.example,Nussallergie");

        using var api = PublishedClub.ClientOf(address);
        api.DefaultRequestHeaders.Authorization = new("Bearer", token);
        var created = await api.CallAsync("POST /api/v1/members", $$"""{"last_name": "Quastenflosser", "email": "{{Address}}"}""");
        Assert.Equal("1", (await api.CallAsync("GET /api/v1/members?query=Quastenflosser"))["total"]);
        foreach (var change in new[] { """{"city": "Ypsheim"}""", """{"notes": "Nussallergie"}""" })
        {
            var answer = await api.CallAsync($"PATCH /api/v1/members/{created["id"]}", change);
            Assert.Equal(HttpStatusCode.InternalServerError, answer.Status);
        }
    }
}
