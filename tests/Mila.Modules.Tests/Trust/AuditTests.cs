using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Contracts;
using Mila.Audit.Application;
using Mila.Audit.Domain;
using Mila.Authorization.Application.Roles;
using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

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
    public async Task An_import_is_logged_once_and_member_by_member_and_a_dry_run_not_at_all()
    {
        var file = Club.WriteFile("list.csv", "last_name,email\nAst,a@example.org\nBaum,b@example.org\n"u8.ToArray());

        await Club.RunAsync("members", "import", file, "--dry-run");
        Assert.Empty(await LogAsync(topic: MemberTopics.Members));

        await Club.RunAsync("members", "import", file);
        Assert.Equal(2, (await LogAsync("Member added")).Count);
        Assert.Equal("List imported: 2 added, 0 changed, 0 unchanged, 0 rejected", Assert.Single(await LogAsync("imported")).English);

        await Club.RunAsync("members", "undo-import", $"{(await Club.QueryAsync<Guid>("SELECT id FROM membership.imports")).Single()}");
        Assert.Single(await LogAsync("Import undone: 2 removed"));
    }

    [Fact]
    public async Task A_new_members_entry_holds_the_values_that_were_filled_in()
    {
        var colour = await Club.AddFieldAsync("Colour");
        await Club.AddFieldAsync("Size");

        await Club.SendAsync(new CreateMember(TestMembers.With((colour.Slug, "blue")) with { Email = "a@example.org", City = "Gera" }));

        var lines = Assert.Single(await LogAsync("Member added")).EnglishChanges!.Split('\n');
        Assert.Superset(new HashSet<string> { "E-mail: a@example.org", "City: Gera", "Colour: blue" }, lines.ToHashSet());
        Assert.DoesNotContain(lines, line => line.Contains('–') || line.Contains('→'));
    }

    [Fact]
    public async Task A_changed_role_and_a_users_new_role_show_the_old_and_the_new_value()
    {
        await Club.UserAsync("Admin");
        var user = await Club.UserAsync("Kassenwart");
        var role = await Club.SendAsync(new SaveRole(null, "Coach", null, "read_only"));
        await Club.SendAsync(new SaveRole(role, "Trainer", null, "normal_user"));
        await Club.SendAsync(new AssignRole(user.UserId!.Value, "Trainer"));

        Assert.Equal(
            [
                "Role: Kassenwart → Trainer",
                "Name: Coach → Trainer\nPermissions: Read only → Read and change",
                "Name: Coach\nPermissions: Read only",
            ],
            (await LogAsync(topic: AccountTopics.Users)).Take(3).Select(entry => entry.EnglishChanges));
    }

    [Fact]
    public async Task A_users_other_names_are_logged_when_they_change()
    {
        var user = await Club.UserAsync("Admin");

        await Club.SendAsync(new SaveProfile("ilka", null, "de"), user);
        await Club.SendAsync(new SaveProfile("ilka", null, "en"), user);
        await Club.SendAsync(new SaveProfile("ilka.b", null, "en"), user);

        var log = await LogAsync("User changed");
        Assert.Equal(["User name: ilka → ilka.b", "User name: ilka"], log.Select(entry => entry.EnglishChanges));
    }

    [Fact]
    public async Task A_value_that_is_shown_in_words_is_left_out_while_it_stays_the_same()
    {
        await Club.AddFeeTypeAsync();
        var id = await Club.AddMemberAsync(joined: "2025-01-01");

        await Club.SendAsync(new UpdateCycle((await Club.FeeAsync(id)).Cycles[0].Id, new() { Notes = "Later" }));

        Assert.Equal("Notes: Later", Assert.Single(await LogAsync("Cycle from")).EnglishChanges);
        Assert.DoesNotContain("yearly", Assert.Single(await LogAsync("Fee type “")).GermanChanges);
    }

    [Fact]
    public async Task A_restore_is_logged_after_the_entries_that_it_brought_back()
    {
        await Club.AddMemberAsync();
        var file = Club.WriteFile("club.zip", []);
        await Club.RunAsync("backup", file);

        await Club.RunAsync("restore", file, "--replace");

        var log = await LogAsync();
        Assert.Matches("^Backup of 15 Jun 2025 10:00 UTC restored", log[0].English);
        Assert.Equal((ActorKind.Console, "Member added"), (log[0].ActorKind, log[1].English));
    }

    [Fact]
    public async Task A_job_is_logged_under_the_system_and_a_payment_and_its_reversal_under_the_person()
    {
        await Club.AddFeeTypeAsync();
        var id = await Club.AddMemberAsync(joined: "2025-01-01");
        using var api = await Club.ApiAsync();
        await api.CallAsync($"POST members/{id}/payments", """{"amount": "20.00", "method": "cash"}""");
        var receipt = (await Club.QueryAsync<Guid>("SELECT receipt_id FROM fees.payments")).Single();
        await Club.SendAsync(new ReversePayment(id, receipt), await Club.UserAsync("Admin"));
        Club.SetTime("2026-01-01 00:01");
        await (await Club.ServicesAsync()).GetRequiredService<BackgroundSender>().SendAsSystemAsync(new GenerateCycles(), default);

        Assert.Equal(ActorKind.System, Assert.Single(await LogAsync("billed for 1 Jan 2026")).ActorKind);
        Assert.Equal(
            ["admin@club.example -€20.00", "admin@club.example €20.00"],
            (await LogAsync(topic: FeeTopics.Payments)).Select(entry => $"{entry.Actor} {entry.English.Split(' ')[0]}"));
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
    public async Task A_setting_is_logged_under_its_label_with_its_value_in_words()
    {
        await Club.RunAsync("fee-types", "add", "Adult", "--amount", "60.00", "--interval", "yearly", "--default");
        await Club.SetAsync("sepa.on_join_form", "true");
        await Club.SetAsync("fees.billing_start", "2024-01-01");

        var flag = Assert.Single(await LogAsync("sepa.on_join_form"));
        Assert.Equal("Setting “Offer a mandate on the join form” changed (sepa.on_join_form)", flag.English);
        Assert.Equal(("Value: No → Yes", "Wert: Nein → Ja"), (flag.EnglishChanges, flag.GermanChanges));
        Assert.Equal("Wert: 01.01.2024", Assert.Single(await LogAsync("fees.billing_start")).GermanChanges);
        Assert.Equal("Value: Adult", Assert.Single(await LogAsync("fees.default_type")).EnglishChanges);
    }

    [Fact]
    public async Task Every_setting_has_a_label()
    {
        await using var scope = (await Club.ServicesAsync()).CreateAsyncScope();
        var settings = scope.ServiceProvider.GetServices<ISettingSource>().SelectMany(source => source.Settings).ToList();

        Assert.NotEmpty(settings);
        Assert.All(settings, setting => Assert.NotEqual(setting.Key, setting.Label.ToString()));
    }

    [Fact]
    public async Task Exports_and_sign_ins_are_logged_and_secrets_are_not()
    {
        await Club.SetAsync("smtp.password", "Zwetschgenkern");
        await Club.RunAsync("members", "export");
        using var admin = await Club.SignedInClientAsync();

        Assert.Single(await LogAsync("smtp.password"));
        Assert.Empty(await LogAsync("Zwetschgenkern"));
        Assert.Single(await LogAsync(topic: AuditTopics.Exports));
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

    private async Task<IReadOnlyList<Entry>> LogAsync(string? text = null, HistoryTopic? topic = null) =>
        (await Club.SendAsync(new SearchLog(new(), text, topic))).Entries.Items;
}
