using Mila.Membership.Contracts;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Linking.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.Contracts;

namespace Mila.Modules.Tests.Documents;

/// <summary>Ilka, her child Mia and Jost each have a shared and an unshared document; so have the two mandates and the club.</summary>
public sealed class DocumentAccessTests : ClubTest
{
    private const string OfMembers = "club club+ ilka ilka+ jost jost+ mia mia+";
    private const string All = "club club+ ilka ilka+ ilka-mandate ilka-mandate+ jost jost+ jost-mandate jost-mandate+ mia mia+";

    private readonly Dictionary<string, Guid> _documents = [];
    private Guid _ilka;
    private Guid _jost;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        (_ilka, _jost) = (await Club.AddPayerAsync("Ilka Roth"), await Club.AddPayerAsync("Jost Weidner", TestBank.OtherIban));
        var mia = await Club.AddMemberAsync("Mia Roth");
        await Club.AddHouseholdAsync(_ilka, [_ilka], [mia]);
        (string Name, DocumentKind Kind, Guid? Person)[] places =
        [
            ("club", DocumentKind.Club, null), ("ilka", DocumentKind.Member, _ilka), ("ilka-mandate", DocumentKind.Mandate, _ilka),
            ("jost", DocumentKind.Member, _jost), ("jost-mandate", DocumentKind.Mandate, _jost), ("mia", DocumentKind.Member, mia),
        ];
        foreach (var (name, kind, person) in places)
        {
            _documents[name] = await Club.AddDocumentAsync(kind, person, name);
            _documents[$"{name}+"] = await Club.AddDocumentAsync(kind, person, $"{name}+", shared: true);
        }
    }

    [Theory]
    [InlineData("Vorstand", OfMembers)]
    [InlineData("Kassenprüfung", OfMembers)]
    [InlineData("Kassenwart", All)]
    [InlineData("Finanzen", All)]
    [InlineData("Mitglied", "")]
    public async Task A_user_who_is_no_member_downloads_what_the_role_allows(string role, string expected) =>
        Assert.Equal(expected, await DownloadableAsync(await Club.UserAsync(role)));

    [Fact]
    public async Task A_member_gets_what_is_shared_with_them_their_child_and_the_club()
    {
        var self = await AsIlkaAsync("Mitglied");

        Assert.Equal("club+ ilka+ ilka-mandate+ mia+", await DownloadableAsync(self));
        Assert.Equal(["ilka-mandate+", "ilka+"], await Club.DocumentNamesAsync(DocumentKind.Member, _ilka, self));
        Assert.Equal(["club+"], await Club.DocumentNamesAsync(DocumentKind.Club, null, self));
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new ListDocuments(DocumentKind.Member, _jost), self)).Kind);
    }

    [Fact]
    public async Task A_former_member_keeps_their_own_and_loses_the_clubs()
    {
        var self = await Club.UserAsync("Mitglied");
        await Club.SendAsync(new LinkMember(self.UserId!.Value, _jost));

        await Club.SendAsync(new UpdateMember(_jost, new() { ExitDate = Day("2025-03-31") }));

        Assert.Equal("jost+ jost-mandate+", await DownloadableAsync(self));
    }

    [Fact]
    public async Task A_head_gets_only_the_clubs_shared_ones_even_for_their_own_group()
    {
        var (head, group) = (await AsIlkaAsync("Abteilungsleitung"), await Club.AddGroupAsync("Choir"));
        await Club.SendAsync(new UpdateMember(_jost, new() { GroupIds = new Guid[] { group } }));
        await Club.SendAsync(new SetLedGroups(head.UserId!.Value, [group]));

        var page = await (await Club.SignedInClientAsync("Abteilungsleitung")).GetStringAsync($"/members/{_jost}?tab=documents");

        Assert.Equal("club+", await DownloadableAsync(head));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ListDocuments(DocumentKind.Member, _jost), head));
        Assert.DoesNotContain("jost+", System.Net.WebUtility.HtmlDecode(page));
    }

    [Fact]
    public async Task What_is_no_longer_shared_is_gone_for_the_member_with_its_tab()
    {
        var self = await Club.UserAsync("Mitglied");
        await Club.SendAsync(new LinkMember(self.UserId!.Value, _jost));
        var client = await Club.SignedInClientAsync("Mitglied");
        Assert.Contains("tab=documents", await client.GetStringAsync($"/members/{_jost}"));

        await Club.SendAsync(new ChangeDocument(_documents["jost+"], "jost+", IsShared: false));
        await Club.SendAsync(new ChangeDocument(_documents["jost-mandate+"], "jost-mandate+", IsShared: false));

        Assert.Equal("club+", await DownloadableAsync(self));
        Assert.DoesNotContain("tab=documents", await client.GetStringAsync($"/members/{_jost}"));
    }

    [Theory]
    [InlineData("Mitglied")]
    [InlineData("Vorstand")]
    [InlineData("Abteilungsleitung")]
    public async Task A_change_is_forbidden_to_readers_whether_or_not_the_document_exists(string role)
    {
        var actor = await AsIlkaAsync(role);

        foreach (var id in new[] { _documents["ilka+"], _documents["jost"], Guid.NewGuid() })
        {
            Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ChangeDocument(id, "x", true), actor));
            Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new DeleteDocument(id), actor));
        }

        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new AddDocuments(DocumentKind.Member, _ilka, []), actor));
    }

    [Fact]
    public void A_mandates_documents_go_as_far_as_whole_ibans() => Assert.All(
        Enum.GetValues<PermissionSet>(),
        set => Assert.Equal(PaymentPermissions.ReadFullIbans.ScopeFor(set), DocumentPermissions.ReadOfMandates.ScopeFor(set)));

    private async Task<Actor> AsIlkaAsync(string role)
    {
        var actor = await Club.UserAsync(role);
        await Club.SendAsync(new LinkMember(actor.UserId!.Value, _ilka));
        return actor;
    }

    private async Task<string> DownloadableAsync(Actor actor)
    {
        List<string> names = [];
        foreach (var (name, id) in _documents)
        {
            var result = await Club.TryAsync(new DownloadDocument(id), actor);
            Assert.All(result.Errors, error => Assert.Equal(Document.NotFound, error));
            names.AddRange(result.Failed ? [] : [name]);
        }

        return string.Join(' ', names);
    }
}
