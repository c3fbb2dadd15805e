using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Mila.Modules.Tests.Releases.Facts;

/// <summary>Asks a running Mila for all that its club knows.</summary>
internal sealed class FactReader(AdminClient admin)
{
    private const string TheClub = "club";

    // The API has these with their ids, and without labels that a later release may reword.
    private static readonly string[] ExportSectionsInTheApi = ["fee", "further_fees", "cycles", "charges", "payments", "mandates"];

    private readonly List<ClubFact> _facts = [];

    public static async Task<List<ClubFact>> ReadAsync(TestClub club)
    {
        using var admin = await AdminClient.SignInAsync(club);
        var reader = new FactReader(admin);
        await reader.ReadSetupAsync();
        await reader.ReadUsersAsync();
        await reader.ReadMembersAsync();
        await reader.ReadRunsAsync();
        await reader.ReadBankLinesAsync();
        return reader._facts;
    }

    private async Task ReadSetupAsync()
    {
        // A text of several lines goes on until the next key.
        var listed = (await admin.RunAsync("settings", "list")).ReplaceLineEndings("\n").TrimEnd('\n');
        foreach (var line in Regex.Split(listed, @"\n(?=[a-z_]+\.[a-z0-9_.]+=)"))
        {
            var parts = line.Split('=', 2);
            Add(TheClub, "setting", new { Key = parts[0], Value = parts[1] });
        }

        AddAll(TheClub, "role", await admin.ListAsync("roles"));
        AddAll(TheClub, "custom field", await admin.ListAsync("custom-fields"));
        AddAll(TheClub, "group", await admin.ListAsync("groups"));
        AddAll(TheClub, "fee type", await admin.ListAsync("fee-types"));
        AddAll(TheClub, "family ceiling", await admin.ListAsync("family-ceilings"));
        AddAll(TheClub, "household", await admin.ListAsync("households"));
        AddAll(TheClub, "contact", await admin.ListAsync("contacts"));
        AddAll(TheClub, "import", await admin.ListAsync("member-imports"));
    }

    private async Task ReadUsersAsync()
    {
        foreach (var user in await admin.ListAsync("users"))
        {
            var subject = $"user {user["email"]}";
            Add(subject, "account", user);
            await ReadOneAsync(subject, "role", $"users/{user["id"]}/role");
            await ReadOneAsync(subject, "member", $"users/{user["id"]}/member");
        }
    }

    private async Task ReadMembersAsync()
    {
        foreach (var member in (await admin.MembersAsync()).OrderBy(member => (string?)member["member_number"], StringComparer.Ordinal))
        {
            var subject = $"member {member["member_number"]}";
            var id = (string)member["id"]!;
            Add(subject, "data", member);
            await ReadOneAsync(subject, "fee", $"members/{id}/fee");
            await ReadOneAsync(subject, "balance", $"members/{id}/balance");
            AddAll(subject, "cycle", await admin.ListAsync($"members/{id}/cycles"));
            AddAll(subject, "charge", await admin.ListAsync($"members/{id}/charges"));
            AddAll(subject, "further fee", (await admin.ListAsync($"members/{id}/fees")).Where(fee => !(bool)fee["is_main"]!));
            AddAll(subject, "payment", await admin.ListAsync($"members/{id}/payments"));
            if (await ReadOneAsync(subject, "mandate", $"members/{id}/mandate"))
            {
                Add(subject, "mandate block", new { ReturnCode = await admin.MandateBlockAsync(id) });
            }

            await ReadPersonalDataAsync(subject, id);
        }
    }

    private async Task ReadPersonalDataAsync(string subject, string memberId)
    {
        var export = JsonNode.Parse(await admin.ReadPageAsync($"/members/{memberId}/personal-data?handler=Json"))!.AsObject();
        foreach (var (section, records) in export.ExceptBy(ExportSectionsInTheApi, section => section.Key))
        {
            AddAll(subject, section == "history" ? section : $"exported {section}", records!.AsArray().Cast<JsonObject>());
        }
    }

    private async Task ReadRunsAsync()
    {
        foreach (var run in await admin.RunsAsync())
        {
            var subject = $"run {run.Name}";
            Add(subject, "run", run);
            AddAll(subject, "debit", await admin.DebitsAsync(run));
            if (run.Status != "Cancelled")
            {
                var file = await admin.ReadPageAsync($"/debits/{run.Id}?handler=File");
                Add(subject, "debit file", new { Sha256 = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(file))) });
            }
        }
    }

    private async Task ReadBankLinesAsync()
    {
        AddAll(TheClub, "waiting bank line", await admin.WaitingLinesAsync());
        AddAll(TheClub, "booked bank line", await admin.BookedLinesAsync());
    }

    /// <returns>False if there is none.</returns>
    private async Task<bool> ReadOneAsync(string subject, string kind, string path)
    {
        var answer = await admin.Api.CallAsync($"GET {path}");
        if (answer.Status == HttpStatusCode.NotFound)
        {
            return false;
        }

        Assert.True(answer.Status == HttpStatusCode.OK, $"GET {path}: {answer.Status} {answer.Body}");
        Add(subject, kind, answer.Body!);
        return true;
    }

    private void AddAll(string subject, string kind, IEnumerable<object> records) =>
        _facts.AddRange(records.Select(record => ClubFact.Of(subject, kind, record)));

    private void Add(string subject, string kind, object values) => _facts.Add(ClubFact.Of(subject, kind, values));
}
