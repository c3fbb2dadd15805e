using System.Text;
using Mila.Accounts.Application.Identities;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Domain;
using Mila.Membership.Heads.Application;
using Mila.Membership.Listing.Application.Selections;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.Refunds.Application;
using Mila.Payments.Statements.Application;

namespace Mila.Browser.Tests.EveryPage;

/// <summary>How to open the pages that need more than their route and an admin, in the demo club.</summary>
internal sealed class Examples(TestClub club)
{
    private readonly Dictionary<string, List<Visit>> _byRoute = new()
    {
        // These answer with a file, a redirect or a part of another page.
        ["/templates/member_import_{language}.csv"] = [],
        ["/sign-out"] = [],
        ["/members/{id}/invoices/{invoice}"] = [],
        ["/members/unlinked"] = [],
        ["/documents/{id}/file"] = [],

        // It is gone once there is an admin, so the test opens it first.
        ["/setup"] = [],

        // It is gone once the password is entered, which the pages of tokens and second factors need.
        ["/profile/confirm"] = [],
    };

    public IEnumerable<string> Routes => _byRoute.Keys;

    /// <summary>The cookie of a guest who came from a provider and has no user yet.</summary>
    public string UnlinkedIdentity { get; private set; } = "";

    public IReadOnlyList<Visit> Of(string route) => _byRoute.GetValueOrDefault(route) ?? (route.Contains('{')
        ? throw new InvalidOperationException($"Add an example of {route} to {nameof(Examples)}.")
        : [new(NameOf(route), route)]);

    public async Task PrepareAsync()
    {
        await AddMembersAsync();
        await AddRecordsAsync();
        await AddStatementsAsync();
        await AddHouseholdsAsync();
        await AddDocumentsAndOfficesAsync();
        await AddRefundsAsync();
        await AddDuplicatesAsync();
        await AddMeetingsAsync();
        await AddEntranceAsync();
        await AddNoticesAndProposalsAsync();
        await AddBooksAsync();
    }

    private static string NameOf(string route) =>
        route == "/" ? "start" : string.Join('-', route.Split(['/', '{', '}', '?', '=', '&'], StringSplitOptions.RemoveEmptyEntries));

    private async Task AddMembersAsync()
    {
        var member = await IdAsync("SELECT member_id FROM fees.items WHERE paid_amount BETWEEN 1 AND amount - 1");
        foreach (var page in new[] { "", "/edit", "/rejoin", "/mandate", "/personal-data", "/news", "/payments", "/cycles/new", "/fee" })
        {
            Add($"/members/{{id}}{page}", member);
        }

        foreach (var page in new[] { "/charges/new", "/fees/new", "/own-amount" })
        {
            Add($"/members/{{id}}{page}", member);
        }

        var selection = await club.SendAsync(new SelectMembers(new Dictionary<string, string>(), [member]), await club.UserAsync("Admin"));
        foreach (var action in new[] { "addresses", "charge", "exit", "export", "fee-type", "group", "invite" })
        {
            Add($"/members/{action}", new Visit($"members-{action}", $"/members/{action}?selection={selection}"));
        }

        Add("/members", new Visit("members", "/members?page_size=12&status=active"));
        Add("/fees", new Visit("fees", "/fees?status=unpaid"));
        await club.SetAsync("privacy.retention_years", "0");
        var list = club.WriteFile("Neue.csv", "Vorname;Nachname;Eintritt\nIlka;Brandhoff;März 2025"u8.ToArray());
        Assert.Equal(0, (await club.RunAsync("members", "import", list)).ExitCode);
        var import = await IdAsync("SELECT id FROM membership.imports");
        Add("/members/import/{id}", import);
        Add("/members/import/{id}/messages", import);
    }

    private async Task AddStatementsAsync()
    {
        var table = "Tag;Wer;Art;Wofür;Wert\n01.06.2025;Jan Meer;Rücklastschrift;Konto aufgelöst;-123,00\n"
            + "02.06.2025;Stadtwerke;Lastschrift;Strom;-45,00\n03.06.2025;;Storno;Irrläufer;45,00";
        var upload = await club.SendAsync(new UploadStatement("Umsätze.csv", Encoding.UTF8.GetBytes(table)));
        const string Columns = "column_date=Tag&column_amount=Wert&column_name=Wer&column_kind=Art&column_purpose=Wofür";
        Add("/statements/uploads/{id}", new Visit("statement-columns", $"/statements/uploads/{upload}"));
        Add("/statements/uploads/{id}", new Visit("statement-preview", $"/statements/uploads/{upload}?{Columns}"));

        var known = $"Datum;Name;Buchungstext;Verwendungszweck;Betrag{table[table.IndexOf('\n')..].Replace(".06.", ".05.")}";
        await club.SendAsync(new ImportStatement(Encoding.UTF8.GetBytes(known)));
        foreach (var nature in new[] { "return", "reversal" })
        {
            var line = await IdAsync($"SELECT id FROM payments.bank_lines WHERE nature = '{nature}' AND status = 'unmatched'");
            Add("/statements/{id}", new Visit($"statement-{nature}", $"/statements/{line}"));
        }

        foreach (var list in new[] { "waiting", "booked", "set_aside" })
        {
            Add("/statements", new Visit($"statements-{list}", $"/statements?show={list}"));
        }
    }

    private async Task AddBooksAsync()
    {
        var gift = await IdAsync(
            "SELECT entry_id FROM books.parts WHERE origin = 'hand' AND person_id IS NOT NULL AND donation_receipt_id IS NULL");
        var part = await IdAsync($"SELECT id FROM books.parts WHERE entry_id = '{gift}'");
        Add("/books/entries/{id}", gift);
        Add("/books/entries/{id}/correct", gift);
        Add("/books/entries/{id}/person", new Visit("books-donor", $"/books/entries/{gift}/person?part={part}&query=an"));
        Add("/books/donations/gifts/{id}", part);
        Add(
            "/books/donations/receipts/{id}",
            await IdAsync("SELECT donation_receipt_id FROM books.parts WHERE donation_receipt_id IS NOT NULL"));
        Add("/books/accounts/{id}", await IdAsync("SELECT id FROM books.accounts WHERE kind = 'bank'"));
        Add("/books", new Visit("books", $"/books?category={await IdAsync("SELECT id FROM books.categories WHERE standard = 'gifts'")}"));
        Add("/books/audit", new Visit("books-audit", "/books/audit?year=2025&needs=voucher"));
        Add("/books/report", new Visit("books-report", "/books/report?year=2025"));
    }

    private async Task AddRecordsAsync()
    {
        (string Route, string Records)[] pages =
        [
            ("/groups/{id}", "membership.groups"),
            ("/custom-fields/{id}", "membership.custom_fields WHERE type = 'choice'"),
            ("/custom-fields/{id}/choices", "membership.custom_fields WHERE type = 'choice'"),
            ("/custom-fields/{id}/delete", "membership.custom_fields"),
            ("/join-requests/{id}", "membership.join_requests"),
            ("/mailings/{id}", "membership.mailings WHERE sent_at IS NULL"),
            ("/mailings/write/{id}", "membership.mailings WHERE sent_at IS NULL"),
            ("/fee-types/{id}", "fees.fee_types WHERE successor_age = 18"),
            ("/cycles/{id}", "fees.items WHERE paid_amount BETWEEN 1 AND amount - 1"),
            ("/charges/{id}", "fees.items WHERE kind = 'charge'"),
            ("/fees/{id}", "fees.fees WHERE position > 0"),
            ("/family-ceilings/{id}", "fees.ceilings"),
            ("/debits/{id}", "payments.runs"),
            ("/invoices/{id}", "payments.invoices"),
            ("/statements/{id}", "payments.bank_lines WHERE status = 'suggested'"),
            ("/users/{id}", "accounts.users"),
            ("/roles/{id}", "access.roles"),
            ("/mail/{id}", "mail.mails"),
        ];
        foreach (var (route, records) in pages)
        {
            Add(route, await IdAsync($"SELECT id FROM {records}"));
        }

        var sent = await IdAsync("SELECT id FROM membership.mailings WHERE sent_at IS NOT NULL");
        Add("/mailings/{id}", new Visit("mailings-sent", $"/mailings/{sent}"));
        Add("/settings/sign-in/{key}", new Visit("settings-sign-in-oauth", "/settings/sign-in/oauth"));
        Add("/error", new Visit("not-found", "/nowhere", Status: 404));
    }

    private async Task AddHouseholdsAsync()
    {
        var contact = await IdAsync("SELECT id FROM membership.contacts");
        foreach (var page in new[] { "", "/edit", "/mandate", "/personal-data" })
        {
            Add($"/contacts/{{id}}{page}", contact);
        }

        var household = await IdAsync("SELECT id FROM membership.households");
        Add("/households/{id}", household);
        Add("/households/{id}/edit", household);

        var member = await IdAsync($"SELECT member_id AS id FROM membership.household_links WHERE household_id = '{household}'");
        Add("/households/new", new Visit("households-new", $"/households/new?member={member}"));
        Add("/members/{id}", new Visit("members-in-household", $"/members/{member}"));
        Add("/members/{id}/groups", member);
        Add("/members/{id}/groups/{place}", new Visit("members-place-new", $"/members/{member}/groups/new"));
    }

    private async Task AddDocumentsAndOfficesAsync()
    {
        var owner = await IdAsync("SELECT owner_id AS id FROM membership.documents WHERE kind = 'member'");
        var payer = await IdAsync("SELECT owner_id AS id FROM membership.documents WHERE kind = 'mandate'");
        Add("/members/{id}/documents", owner);
        Add("/{people}/{id}/mandate/documents", new Visit("mandate-documents", $"/members/{payer}/mandate/documents"));
        Add("/documents/{id}", await IdAsync("SELECT id FROM membership.documents"));

        var holder = await IdAsync("SELECT member_id AS id FROM membership.offices WHERE kind = 'honour'");
        var office = await IdAsync($"SELECT id FROM membership.offices WHERE member_id = '{holder}'");
        Add("/offices", new Visit("offices", "/offices"));
        Add("/offices", new Visit("offices-all", "/offices?show=all"));
        Add("/offices/new", new Visit("offices-new", "/offices/new?query=1"));
        Add("/members/{id}/offices/{entry}", new Visit("members-office", $"/members/{holder}/offices/{office}"));
        Add("/members/{id}/offices/{entry}", new Visit("members-honour-new", $"/members/{holder}/offices/new?kind=honour"));
    }

    private async Task AddDuplicatesAsync()
    {
        var group = await IdAsync("SELECT id FROM membership.groups");
        var pass = new CustomFieldInput { Section = "Spielbetrieb", Pattern = "P-[0-9]+", PatternHint = "P-1234", GroupId = group };
        var field = await club.AddFieldAsync("Spielerpass", more: pass with { Description = "Steht auf dem Ausweis des Verbands." });
        var home = new MemberInput { Street = "Hauptstraße", HouseNumber = "24", PostalCode = "01067", City = "Dresden" };
        var player = home with { GroupIds = [group], CustomFields = TestMembers.With((field.Slug, "P-77")).CustomFields };
        var kept = await club.AddMemberAsync("Jörg Müllerschön", "2019-03-01", more: player);
        var gone = await club.AddMemberAsync("Joerg Muellerschoen", "2024-09-01", more: home with { Street = "Hauptstr." });
        Add("/members/{id}/merge", kept);
        Add("/members/{id}/merge/{other}", new Visit("members-merge", $"/members/{kept}/merge/{gone}"));
        Add("/members/{id}", new Visit("members-with-section", $"/members/{kept}"));
        Add("/members/{id}/edit", new Visit("members-edit-with-section", $"/members/{kept}/edit"));
        Add("/custom-fields/{id}", new Visit("custom-fields-with-rules", $"/custom-fields/{field.Id}"));
    }

    private async Task AddNoticesAndProposalsAsync()
    {
        var leaving = await IdAsync("SELECT member_id AS id FROM membership.notices");
        var notice = await IdAsync("SELECT id FROM membership.notices");
        Add("/members/{id}/notice", leaving);
        Add("/members/{id}/death", leaving);
        Add("/members/{id}/notices/{notice}", new Visit("members-one-notice", $"/members/{leaving}/notices/{notice}"));
        Add("/members/{id}", new Visit("members-with-notice", $"/members/{leaving}"));

        var group = await IdAsync("SELECT group_id AS id FROM membership.group_heads");
        var player = await IdAsync($"SELECT member_id AS id FROM membership.group_links WHERE group_id = '{group}' AND until IS NULL");
        var proposal = new ProposeAddition(group, "Rena Tiede", "Trainiert seit Mai mit.");
        Add("/groups/proposals/{id}", await club.SendAsync(proposal, await club.UserAsync("Admin")));
        Add("/groups/{id}/propose", group);
        Add("/members/{id}/groups/{group}/end", new Visit("members-end-place", $"/members/{player}/groups/{group}/end"));
    }

    // One credit stays, so that the page for a new file has a row.
    private async Task AddRefundsAsync()
    {
        var (paid, waiting) = (await club.AddMemberAsync("Rena Tiede"), await club.AddMemberAsync("Udo Tiede"));
        await club.SendAsync(new RecordPayment(paid, new(900)));
        await club.SendAsync(new RecordPayment(waiting, new(900)));
        var credit = (await club.SendAsync(new ListRefundableCredits())).Single(each => each.Payer.Id == paid);
        Add("/refunds/{id}", await club.SendAsync(new CreateRefundRun([new(paid, credit.Amount, TestBank.Iban, "Rena Tiede")])));
    }

    private async Task AddMeetingsAsync()
    {
        var meeting = await IdAsync("SELECT id FROM membership.meetings WHERE final_counts_members IS NULL");
        foreach (var route in new[] { "/meetings/{id}", "/meetings/edit/{id}", "/meetings/{id}/check-in", "/meetings/{id}/voters" })
        {
            Add(route, meeting);
        }

        var member = await IdAsync($"SELECT member_id AS id FROM membership.meeting_participants WHERE meeting_id = '{meeting}'");
        Add("/meetings/{id}/voters/{member}", new Visit("meetings-vote", $"/meetings/{meeting}/voters/{member}"));
        var closed = await IdAsync("SELECT id FROM membership.meetings WHERE final_counts_members IS NOT NULL");
        Add("/meetings/{id}", new Visit("meetings-closed", $"/meetings/{closed}"));
    }

    private async Task AddEntranceAsync()
    {
        var here = (await club.SharedServerAsync()).Address;
        foreach (var (key, value) in new Dictionary<string, string>
        {
            ["sign_in.magic_link"] = "true",
            ["sign_in.registration"] = "true",
            ["sepa.on_join_form"] = "true",
            ["oauth.authorization_url"] = $"{here}authorize",
            ["oauth.token_url"] = $"{here}token",
            ["oauth.user_url"] = $"{here}user",
            ["oauth.client_secret"] = "secret",
            ["oauth.client_id"] = "mila",
        })
        {
            await club.SetAsync(key, value);
        }

        foreach (var route in new[] { "/sign-in", "/sign-in/second-factor", "/sign-in/link", "/join", "/join/confirm", "/unsubscribe" })
        {
            Add(route, new Visit(NameOf(route), route, AsGuest: true));
        }

        foreach (var wanted in new[] { "forgot-password", "magic-link", "register" })
        {
            Add("/{wanted}", new Visit(wanted, $"/{wanted}", AsGuest: true));
        }

        Add("/sign-in/with/{key}/{handler}", new Visit("sign-in-failed", "/sign-in/with/oauth/callback", AsGuest: true, Status: 409));
        var stranger = new OutsideIdentity("https://id.example.org", "jule", "jule@example.org", IsEmailVerified: true);
        UnlinkedIdentity = (await club.SendAsync(new ArriveFromOutside("OpenID", stranger, CreatesUsers: false))).Unlinked!.Text;

        using var guest = (await club.SharedServerAsync()).CreateClient();
        await guest.SubmitAsync("/forgot-password", ("Email", "vorstand@demo.example"));
        await AddMailedAsync("/set-password", "vorstand@demo.example");
        await guest.SubmitAsync("/magic-link", ("Email", "kassenwart@demo.example"));
        await AddMailedAsync("/sign-in/by-link", "kassenwart@demo.example");
        var user = await club.UserAsync("Vorstand");
        await club.SendAsync(new RequestAddressChange(user.UserId, "neu@example.org"), user);
        await AddMailedAsync("/confirm-address", "neu@example.org");
    }

    private async Task AddMailedAsync(string route, string recipient) =>
        Add(route, new Visit(NameOf(route), (await club.MailToAsync(recipient))[^1].Path, AsGuest: true));

    private async Task<Guid> IdAsync(string sql) => (await club.QueryAsync<Guid>($"{sql} ORDER BY id"))[0];

    private void Add(string route, Guid id) => Add(route, new Visit(NameOf(route), route.Replace("{id}", $"{id}")));

    private void Add(string route, Visit visit) => _byRoute[route] = [.. _byRoute.GetValueOrDefault(route, []), visit];
}
