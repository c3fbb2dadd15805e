using System.Text.Json.Nodes;
using Mila.Membership.Register.Application.Members;
using Mila.Vereinfacht.Application;
using Mila.Vereinfacht.Domain;

namespace Mila.Modules.Tests.Vereinfacht;

public sealed class SyncTests : ClubTest
{
    private static readonly MemberInput Complete = new()
    {
        Email = "jule@example.org",
        Street = "Lindenweg",
        HouseNumber = "4",
        PostalCode = "24103",
        City = "Kiel",
    };

    private VereinfachtStandIn _service = null!;

    private IEnumerable<string> Contacts => _service.Contacts.Values.Select(contact => $"{contact["firstName"]} {contact["city"]}".Trim());

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _service = await VereinfachtStandIn.StartAsync(Club);
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        await _service.DisposeAsync();
    }

    [Fact]
    public async Task Several_changes_are_folded_into_one_contact_after_the_commit()
    {
        var id = await Club.AddMemberAsync("Jule Brandt", more: Complete);
        await Club.SendAsync(new UpdateMember(id, new() { City = "Plön" }));
        Assert.Empty(_service.Requests);

        await SyncAsync();
        await Club.SendAsync(new UpdateMember(id, new() { Notes = "not theirs to know" }));
        await SyncAsync();
        await Club.SendAsync(new UpdateMember(id, new() { City = "Eutin" }));
        await SyncAsync();

        Assert.Equal(["Jule Eutin"], Contacts);
        Assert.Equal(["GET", "POST", "PATCH"], _service.Requests.Select(request => request.Method));
        Assert.Equal([new("B-41", Day("2025-03-15"), 62.5m, "empty")], (await Club.SendAsync(new GetMemberContact(id))).Receipts);
        Assert.Contains("€62.50", await (await Club.SignedInClientAsync("Vorstand")).GetStringAsync($"/members/{id}?tab=bookkeeping"));
    }

    [Fact]
    public async Task A_member_saved_during_an_outage_arrives_exactly_once_after_it_from_a_mila_started_later()
    {
        _service.IsDown = true;
        await Club.AddMemberAsync("Jule Brandt", more: Complete);
        Assert.Equal(SyncFault.Unreachable, (await SyncAsync()).StoppedBy!.Fault);
        _service.IsDown = false;
        Club.Clock.Advance(TimeSpan.FromMinutes(2));

        await Club.ServeAsync(withJobs: true);
        for (var wait = 0; wait < 600 && (await Club.SendAsync(new GetSyncState())).Waiting > 0; wait++)
        {
            await Task.Delay(100);
        }

        Assert.Equal(["Jule Kiel"], Contacts);
    }

    [Theory]
    [InlineData("jule@example.org")]
    [InlineData(null)]
    public async Task A_lost_answer_never_makes_a_duplicate_even_if_the_member_changes_meanwhile(string? email)
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        var id = await Club.AddMemberAsync("Jule Brandt", more: Complete with { Email = email });
        _service.LosesNextAnswer = true;
        await SyncAsync();

        await Club.SendAsync(new UpdateMember(id, new() { FirstName = "Julia", LastName = "Roth", Email = "roth@example.org" }));
        await SyncAsync();

        Assert.Equal(["Julia Kiel"], Contacts);
    }

    [Fact]
    public async Task An_existing_contact_is_found_by_address_and_a_family_never_shares_one()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        var mothers = _service.Add(Contact("Jule", "JULE@example.org"));
        _service.Add(Contact("T.J.", "timo@example.org"));
        await Club.AddMemberAsync("Mia Brandt", more: Complete);
        var mother = await Club.AddMemberAsync("Jule Brandt", more: Complete);
        await Club.AddMemberAsync("Timo Quandel", more: Complete with { Email = "timo@example.org" });
        await Club.AddMemberAsync("Oma Brandt", more: Complete with { Email = null });
        await Club.AddMemberAsync("Oma Brandt", more: Complete with { Email = null });

        await Task.WhenAll(SyncAsync(), SyncAsync());

        Assert.Equal(["Jule Kiel", "Timo Kiel", "Mia Kiel", "Oma Kiel", "Oma Kiel"], Contacts);
        Assert.Equal(mothers, (await Club.SendAsync(new GetMemberContact(mother))).ContactId);
    }

    [Fact]
    public async Task A_contact_without_a_city_is_reported_when_it_must_change_and_passes_once_it_has_one()
    {
        var id = await Club.AddMemberAsync("Jule Brandt", more: Complete with { City = null });
        await SyncAsync();
        Assert.Equal("Up to date: 1. Refused: 0. Waiting: 0.\n", (await Club.RunAsync("accounting", "sync")).Output);

        await Club.SendAsync(new UpdateMember(id, new() { HouseNumber = "5" }));
        var refused = await Club.RunAsync("accounting", "sync");
        Assert.Equal((3, "Up to date: 0. Refused: 1. Waiting: 0.\n"), (refused.ExitCode, refused.Output));
        Assert.Contains("The city field", refused.Messages);

        await Club.SendAsync(new UpdateMember(id, new() { City = "Kiel" }));
        await SyncAsync();
        var mended = await Club.SendAsync(new GetSyncState());
        Assert.Equal((1, 0), (mended.UpToDate, mended.Problems.Count));
    }

    [Fact]
    public async Task A_404_from_a_bad_key_is_not_taken_for_a_deleted_contact_and_a_real_one_is()
    {
        await Club.AddMemberAsync("Jule Brandt", more: Complete);
        await SyncAsync();

        Club.Environment["VEREINFACHT_API_KEY"] = "2|revoked";
        Assert.Contains("does not accept the API key", (await Club.RunAsync("accounting", "sync")).Messages);
        Assert.Equal(["41"], await Club.QueryAsync<string>("SELECT contact_id FROM accounting.links"));

        Club.Environment["VEREINFACHT_API_KEY"] = VereinfachtStandIn.Key;
        _service.Contacts.Clear();
        Assert.Equal(0, (await Club.RunAsync("accounting", "sync")).ExitCode);
        Assert.Equal(["42"], _service.Contacts.Keys);
    }

    [Fact]
    public async Task Mila_keeps_to_sixty_requests_a_minute_and_to_Retry_After()
    {
        await Club.FillDemoAsync(45);

        Assert.Equal((SyncFault.Busy, 60), ((await SyncAsync()).StoppedBy!.Fault, _service.Requests.Count));

        Club.Clock.Advance(TimeSpan.FromSeconds(61));
        _service.RetryAfterOnce = 300;
        await SyncAsync();
        Club.Clock.Advance(TimeSpan.FromSeconds(299));
        await SyncAsync();
        Assert.Equal(61, _service.Requests.Count);

        Club.Clock.Advance(TimeSpan.FromSeconds(2));
        await SyncAsync();
        Assert.Equal(45, _service.Contacts.Count);
    }

    [Fact]
    public async Task It_is_off_until_set_up_and_the_test_tells_a_bad_key_from_a_bad_address()
    {
        Club.Environment.Remove("VEREINFACHT_API_URL");
        Club.Environment.Remove("VEREINFACHT_API_KEY");
        await Club.AddMemberAsync();
        Assert.Equal("not_set_up", (await Club.RefusalAsync(new QueueAllContacts())).Code);

        await Club.SetAsync("vereinfacht.api_key", "wrong");
        await Club.SetAsync("vereinfacht.api_url", $"{_service.Url}/app");
        Assert.Equal("not_vereinfacht", (await Club.RefusalAsync(new TestConnection())).Code);
        await Club.SetAsync("vereinfacht.api_url", $"{_service.Url}/api/v1/");
        Assert.Equal("bad_key", (await Club.RefusalAsync(new TestConnection())).Code);
        await Club.SetAsync("vereinfacht.api_key", VereinfachtStandIn.Key);
        await Club.SendAsync(new TestConnection());

        await SyncAsync();
        Assert.Empty(Contacts);
    }

    private static JsonObject Contact(string firstName, string email) =>
        new() { ["contactType"] = "person", ["firstName"] = firstName, ["lastName"] = "Brandt", ["email"] = email };

    private Task<SyncRun> SyncAsync() => Club.SendAsync(new SendDueContacts());
}
