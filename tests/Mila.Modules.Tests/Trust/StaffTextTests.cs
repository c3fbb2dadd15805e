using System.Text;
using System.Text.RegularExpressions;
using Mila.Membership.Linking.Application;
using Mila.Membership.Mailings.Application;
using Mila.Payments.DebitRuns.Application;

namespace Mila.Modules.Tests.Trust;

public sealed partial class StaffTextTests : ClubTest
{
    private const string Private = "STAFFONLY";
    private const string Public = "FORMEMBERS";

    private static readonly string Routes = Path.Combine(Repository.Root, "tests", "Mila.Modules.Tests", "Access", "Routes");

    [Fact]
    public async Task No_route_shows_a_member_what_staff_wrote_unless_its_field_says_so()
    {
        var member = await PlantAsync();
        var stored = await Club.RowsAsync();
        var planted = stored.SelectMany(row => Marker().Matches(row)).Select(match => match.Value).Distinct().Order().ToList();
        Assert.Equal(14, planted.Count);
        var (browser, api) = (await Club.SignedInClientAsync("Mitglied"), await Club.ApiAsync("Mitglied"));
        var ids = await Club.QueryAsync<Guid>(
            """
            SELECT id FROM membership.members UNION SELECT id FROM fees.items UNION SELECT id FROM membership.households
            UNION SELECT id FROM membership.groups UNION SELECT id FROM membership.contacts UNION SELECT id FROM payments.runs
            UNION SELECT id FROM membership.mailings UNION SELECT id FROM fees.fee_types
            """);

        HashSet<string> seen = [];
        foreach (var url in Urls(member, ids))
        {
            var answer = await (url.StartsWith("/api/", StringComparison.Ordinal) ? api : browser).GetAsync(url);
            var markers = Marker().Matches(TextOf(await answer.Content.ReadAsByteArrayAsync())).Select(match => match.Value).ToList();
            Assert.True(!markers.Exists(marker => marker.Contains(Private)), $"{url}: {string.Join(' ', markers)}");
            seen.UnionWith(markers);
        }

        Assert.Equal(planted.Where(marker => marker.StartsWith(Public, StringComparison.Ordinal)), seen.Order());
    }

    private static IEnumerable<string> Urls(Guid member, List<Guid> ids)
    {
        // The second sign is the answer to a member.
        var routes = Directory.GetFiles(Routes).SelectMany(File.ReadLines)
            .Where(line => line[0] != '#' && line[1] != '-' && line.Split(' ')[1] == "GET" && !line.Contains("sign-out"))
            .Select(line => line.Split(' ')[2].Replace("/members/{id}", $"/members/{member}"));
        string[] tabs = ["fees", "payments", "privacy", "history", "user", "groups", "documents"];
        return routes.SelectMany(route => route.Contains('{') ? ids.Select(id => Parameter().Replace(route, $"{id}")) : [route])
            .Concat(tabs.Select(tab => $"/members/{member}?tab={tab}"))
            .Append("/api/v1/members?q=STAFF");
    }

    private static string TextOf(byte[] content)
    {
        if (!content.AsSpan().StartsWith("%PDF"u8))
        {
            return Encoding.UTF8.GetString(content);
        }

        using var pdf = UglyToad.PdfPig.PdfDocument.Open(content);
        return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
    }

    private async Task<Guid> PlantAsync()
    {
        await Club.OpenBankAccountAsync();
        var api = await Club.ApiAsync();
        var type = await Club.AddFeeTypeAsync();
        var user = await Club.UserAsync("Mitglied");
        var member = await Club.AddPayerAsync("Ilka Roth");
        await Club.SendAsync(new LinkMember(user.UserId!.Value, member));
        var partner = await Club.AddMemberAsync("Udo Roth", "2025-01-01");
        await Club.AddHouseholdAsync(member, [member, partner], []);
        var (own, partners) = ((await Club.FeeAsync(member)).Cycles[0].Id, (await Club.FeeAsync(partner)).Cycles[0].Id);
        (string Request, string Json)[] calls =
        [
            ($"PATCH fee-types/{type}", $$"""{"description": "{{Public}}type"}"""),
            ("POST custom-fields", $$"""{"name": "Size", "type": "string", "description": "{{Public}}field"}"""),
            ("POST custom-fields", $$"""{"name": "Key", "type": "string", "staff_only": true, "description": "{{Private}}field"}"""),
            ($"PATCH members/{member}", $$$"""{"notes": "{{{Private}}}member", "custom_fields": {"key": "{{{Private}}}value"}}"""),
            ($"PATCH members/{partner}", $$"""{"notes": "{{Private}}partner"}"""),
            ("POST groups", $$"""{"name": "Choir", "description": "{{Private}}group"}"""),
            ($"PATCH cycles/{own}", $$"""{"notes": "{{Public}}cycle"}"""),
            ($"PATCH cycles/{partners}", $$"""{"notes": "{{Private}}othercycle"}"""),
            ($"POST members/{member}/charges", $$"""{"text": "{{Public}}charge", "amount": "5.00", "due_on": "2025-06-01"}"""),
            ($"POST members/{member}/payments", $$"""{"amount": "130.00", "note": "{{Private}}payment"}"""),
            ($"POST members/{partner}/payments", $$"""{"amount": "1.00", "note": "{{Private}}otherpayment"}"""),
        ];
        foreach (var (request, json) in calls)
        {
            var content = new StringContent(json, null, "application/json");
            var answer = await api.SendAsync(new(new(request.Split(' ')[0]), request.Split(' ')[1]) { Content = content });
            Assert.True(answer.IsSuccessStatusCode, $"{request}: {await answer.Content.ReadAsStringAsync()}");
        }

        await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"), Name: $"{Private}run")));
        var draft = await Club.SendAsync(new SaveMailing(null, "Draft", $"{Private}draft") { MemberIds = [member] });
        await Club.SendAsync(new SendMailingTest(draft, 0), await Club.UserAsync("Admin"));
        return member;
    }

    [GeneratedRegex($"({Private}|{Public})[a-z]+")]
    private static partial Regex Marker();

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Parameter();
}
