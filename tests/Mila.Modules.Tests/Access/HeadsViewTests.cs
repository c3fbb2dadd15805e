using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Offices.Application;
using Mila.Membership.Offices.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;

namespace Mila.Modules.Tests.Access;

/// <summary>
/// A head learns nothing of others and nothing of money: whatever they can open is the same, byte for byte, before and after the club gets
/// other members, households, fees and notes. So this also holds for counts, error texts and guessed ids.
/// </summary>
public sealed partial class HeadsViewTests : ClubTest
{
    private static readonly string Routes = Path.Combine(Repository.Root, "tests", "Mila.Modules.Tests", "Access", "Routes");

    private static readonly string[] ListParameters =
    [
        "", "query=Roth", "query=Fremd", "query=Fremt", "query=geheim", "status=former", "status=future", "group=handball", "group=turnen",
        "payment_status=unpaid", "owes=yes", "sort_field=open_amount", "sort_field=notes", "sort_field=groups", "left_in=2025",
        "member_on=2025-01-01", "custom_field_schluessel=geheim", "columns=first_name,notes,open_amount,iban,fee_type,household",
    ];

    private Guid _handball;
    private Guid _gymnastics;
    private Guid _own;
    private HttpClient _browser = null!;
    private HttpClient _api = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.AddFieldAsync("Geboren", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        await Club.AddFieldAsync("Schluessel", more: new() { StaffOnly = true });
        (_handball, _gymnastics) = (await Club.AddGroupAsync("Handball"), await Club.AddGroupAsync("Turnen"));
        _own = await Club.AddMemberAsync("Ilka Roth", "2015-03-01", more: In(_handball));
        await Club.HeadOfAsync(_handball);
        (_browser, _api) = (await Club.SignedInClientAsync(TestHeads.Role), await Club.ApiAsync(TestHeads.Role));
    }

    [Fact]
    public async Task Nothing_that_a_head_can_open_changes_with_other_members_or_with_money()
    {
        var head = await Club.UserAsync(TestHeads.Role);
        var draft = await Club.SendAsync(new SaveMailing(null, "Training", "{{salutation}}"), head);
        var urls = Urls([_own, _handball, _gymnastics, draft]).Append($"/mailings/{draft}?preview=1").ToList();
        var before = await ReadAsync(urls);

        await AddOthersAndMoneyAsync();

        var after = await ReadAsync(urls);
        Assert.Contains(after, answer => answer.StartsWith("/members?: 200", StringComparison.Ordinal) && answer.Contains("Ilka"));
        Assert.All(before.Zip(after), pair => Assert.Equal(pair.First, pair.Second));
        Assert.DoesNotContain(after, answer => answer.Contains('€'));
    }

    [Fact]
    public async Task The_id_of_another_record_gets_the_answer_of_an_id_that_names_nothing()
    {
        await AddOthersAndMoneyAsync();
        var ids = await Club.QueryAsync<Guid>(
            $"""
            SELECT id FROM membership.members WHERE id <> '{_own}' UNION SELECT id FROM membership.groups WHERE id <> '{_handball}'
            UNION SELECT id FROM membership.households UNION SELECT id FROM membership.contacts UNION SELECT id FROM membership.mailings
            UNION SELECT id FROM membership.documents UNION SELECT id FROM membership.meetings
            UNION SELECT id FROM membership.notices UNION SELECT id FROM payments.runs UNION (SELECT id FROM fees.items LIMIT 1)
            """);
        var nothing = Guid.NewGuid();
        var expected = await ReadAsync(UrlsWithId(nothing));

        foreach (var id in ids)
        {
            var answers = await ReadAsync(UrlsWithId(id));
            Assert.All(expected.Zip(answers), pair => Assert.Equal(pair.First, pair.Second.Replace($"{id}", $"{nothing}")));
        }
    }

    private static MemberInput In(params Guid[] groups) =>
        TestMembers.With(("geboren", "1990-06-20")) with { GroupIds = groups, Email = "roth@example.org" };

    // The sixth sign is the answer to a head. Their profile shows when they last did something.
    private static IEnumerable<string> OpenRoutes() => Directory.GetFiles(Routes).SelectMany(File.ReadLines)
        .Where(line => line[0] != '#' && line[5] != '-' && line.Split(' ')[1] == "GET")
        .Select(line => line.Split(' ')[2])
        .Where(route => !Regex.IsMatch(route, "^/(sign-|profile|join|setup|health|api/v1/(openapi|fee-quote))"));

    private static IEnumerable<string> UrlsWithId(Guid id) =>
        OpenRoutes().Where(route => route.Contains('{')).Select(route => Parameter().Replace(route, $"{id}"));

    private static string TextOf(byte[] content)
    {
        if (content.AsSpan().StartsWith("%PDF"u8))
        {
            using var pdf = UglyToad.PdfPig.PdfDocument.Open(content);
            return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
        }

        if (content.AsSpan().StartsWith("PK"u8))
        {
            using var zip = new ZipArchive(new MemoryStream(content));
            var sheets = zip.Entries.Where(entry => entry.FullName.Contains("sheet") || entry.FullName.Contains("Strings"));
            return string.Concat(sheets.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        }

        return ChangesEachTime().Replace(Encoding.UTF8.GetString(content), "");
    }

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Parameter();

    [GeneratedRegex("CfDJ8[\\w-]+|\"trace_?[iI]d\":\"[^\"]*\"|REV:\\S+")]
    private static partial Regex ChangesEachTime();

    private IEnumerable<string> Urls(Guid[] ids)
    {
        string[] lists = ["/members?", "/api/v1/members?", "/members/export?format=csv&everything=true&"];
        string[] formats = ["xlsx", "json", "vcf", "pdf"];
        string[] tabs = ["fees", "payments", "privacy", "history", "user", "documents", "offices"];
        return
        [
            .. OpenRoutes().Where(route => !route.Contains('{')),
            .. ids.SelectMany(UrlsWithId),
            .. lists.SelectMany(_ => ListParameters, (list, parameters) => list + parameters),
            .. formats.Select(format => $"/members/export?format={format}&everything=true"),
            .. tabs.Select(tab => $"/members/{_own}?tab={tab}"),
            "/statistics/census?day=2025-01-01&format=csv",
            "/statistics/census?day=2025-01-01&group=turnen",
        ];
    }

    private async Task<List<string>> ReadAsync(IEnumerable<string> urls)
    {
        List<string> answers = [];
        foreach (var url in urls)
        {
            using var answer = await (url.StartsWith("/api/", StringComparison.Ordinal) ? _api : _browser).GetAsync(url);
            Assert.True((int)answer.StatusCode < 500, url);
            answers.Add($"{url}: {(int)answer.StatusCode} {answer.Headers.Location} {TextOf(await answer.Content.ReadAsByteArrayAsync())}");
        }

        return answers;
    }

    private async Task AddOthersAndMoneyAsync()
    {
        await Club.SetAsync("members.future_join_dates", "true");
        await Club.AddFeeTypeAsync(amount: 777);
        var mother = await Club.AddMemberAsync("Fremde Roth", "2015-03-01", more: In(_gymnastics));
        await Club.AddMemberAsync("Fremder Ausgetreten", "2015-03-01", "2025-03-31", In(_handball));
        await Club.AddMemberAsync("Fremder Kommend", "2025-09-01", more: In(_handball));
        var earlier = await Club.AddMemberAsync("Fremde Ehemalige", "2015-03-01", more: In());
        await Club.SendAsync(new SetPlace(_handball, earlier, new(Day("2020-01-01"), Day("2025-06-14"))));
        await Club.SendAsync(new SetPlace(_handball, mother, new(Day("2025-06-16"))));

        await Club.AddHouseholdAsync(mother, [mother], [_own], "Fremdhaushalt");
        await Club.AddContactAsync("Fremde Oma");
        await Club.SendAsync(new SaveMandate(mother, new(TestBank.Iban, SignedOn: Day("2025-01-10"))));
        await Club.SendAsync(new RecordPayment(_own, new(55)));
        await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        await Club.SendAsync(new UpdateMember(_own, TestMembers.With(("schluessel", "geheim")) with { Notes = "geheim" }));
        await Club.SendAsync(new GiveNotice(_own, Reason: LeavingReason.Cost));
        await Club.SendAsync(new AddDocuments(DocumentKind.Member, _own, [TestDocuments.File("Attest.pdf")], IsShared: true));
        await Club.SendAsync(new AddDocuments(DocumentKind.Mandate, mother, [TestDocuments.File("Mandat.pdf")]));
        await Club.SendAsync(new AddDocuments(DocumentKind.Club, null, [TestDocuments.File("Protokoll.pdf")]));
        await Club.SendAsync(new SaveOffice(mother, OfficeKind.Office, new("Vorsitz", Day("2024-01-01"))));
        await Club.SendAsync(new SaveMeeting(null, "Versammlung", Day("2025-07-01")));
        await Club.SendAsync(new SendMailing(await Club.SendAsync(new SaveMailing(null, "Fremdpost", "Hallo"))));
    }
}
