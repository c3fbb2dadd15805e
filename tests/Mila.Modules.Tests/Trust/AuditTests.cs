using Mila.Audit.Application;
using Mila.Audit.Domain;
using Mila.Membership.Application.Members;
using Mila.SharedKernel.History;

namespace Mila.Modules.Tests.Trust;

public sealed class AuditTests : ClubTest
{
    [Fact]
    public async Task A_change_is_logged_with_who_made_it_and_the_old_and_new_value()
    {
        var id = await Club.AddMemberAsync(more: new() { City = "Gera" });
        var treasurer = TestClub.ActorWith(PermissionSet.NormalUser);

        await Club.SendAsync(new UpdateMember(id, new() { City = "Jena" }), treasurer);

        var entry = (await LogAsync("brandhoff"))[0];
        Assert.Equal(
            (treasurer.Name, Club.Clock.GetUtcNow(), "Member changed", "City: Gera → Jena", "Ort: Gera → Jena"),
            (entry.Actor, entry.At, entry.English, entry.EnglishChanges, entry.GermanChanges));
    }

    [Fact]
    public async Task What_the_system_does_in_turn_is_logged_under_the_person_who_started_it()
    {
        await Club.RunAsync("fee-types", "add", "Adult", "--amount", "60.00", "--interval", "yearly", "--default");
        var treasurer = TestClub.ActorWith(PermissionSet.NormalUser);

        await Club.SendAsync(new CreateMember(TestMembers.Input(joined: "2024-03-15")), treasurer);

        Assert.Equal(treasurer.Name, Assert.Single(await LogAsync("€120.00 billed")).Actor);
    }

    [Fact]
    public async Task An_import_is_logged_member_by_member_and_a_dry_run_not_at_all()
    {
        var file = Club.WriteFile("list.csv", "last_name,email\nAst,a@example.org\nBaum,b@example.org\n"u8.ToArray());

        await Club.RunAsync("members", "import", file, "--dry-run");
        Assert.Empty(await LogAsync("Member added"));

        await Club.RunAsync("members", "import", file);
        Assert.Equal(2, (await LogAsync("Member added")).Count);
    }

    [Fact]
    public async Task A_change_that_is_refused_after_its_event_leaves_no_entry()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.SendAsync(new CreateMember(new() { LastName = "Ast" }));

        Assert.Equal(1, (await Club.RunAsync("settings", "set", "members.email_policy", "required_unique")).ExitCode);

        Assert.Single(await LogAsync("members.email_policy"));
    }

    [Fact]
    public async Task Exports_and_sign_ins_are_logged_and_secrets_are_not()
    {
        await Club.SetAsync("smtp.password", "Zwetschgenkern");
        await Club.RunAsync("members", "export");
        using var admin = await Club.SignedInClientAsync();

        Assert.Single(await LogAsync("smtp.password"));
        Assert.Empty(await LogAsync("Zwetschgenkern"));
        Assert.Single(await LogAsync(topic: Topic.Exports));
        Assert.Contains("Signed in", await admin.GetStringAsync("/audit?topic=sign_ins"));
    }

    [Fact]
    public async Task Only_admins_read_the_log_and_a_members_history()
    {
        var id = await Club.AddMemberAsync();
        using var admin = await Club.SignedInClientAsync();
        using var treasurer = await Club.SignedInClientAsync("Kassenwart");

        Assert.Contains("Member added", await admin.GetStringAsync($"/members/{id}?tab=history"));
        Assert.DoesNotContain("Member added", await treasurer.GetStringAsync($"/members/{id}?tab=history"));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new SearchLog(new()), TestClub.ActorWith(PermissionSet.NormalUser)));
    }

    [Fact]
    public async Task The_values_in_a_members_history_can_be_erased_only_once_the_member_is_deleted()
    {
        var id = await Club.AddMemberAsync();
        Assert.Equal("not_deleted", (await Club.RefusalAsync(new ForgetSubject(id))).Code);
        await Club.SendAsync(new DeleteMember(id));
        Assert.Equal(2, (await LogAsync("Brandhoff")).Count);

        await Club.SendAsync(new ForgetSubject(id));

        Assert.Empty(await LogAsync("Brandhoff"));
    }

    private async Task<IReadOnlyList<Entry>> LogAsync(string? text = null, Topic? topic = null) =>
        (await Club.SendAsync(new SearchLog(new(), text, topic))).Entries.Items;
}
