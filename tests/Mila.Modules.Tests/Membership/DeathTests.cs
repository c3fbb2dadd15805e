using Mila.Accounts.Application.Links;
using Mila.Accounts.Contracts;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Linking.Application;
using Mila.Membership.Listing.Application.Selections;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Invoices.Application;
using Mila.Payments.Reminders.Application;

namespace Mila.Modules.Tests.Membership;

/// <summary>Udo has a mandate and owes this year's fee. Today is 15 June 2025.</summary>
public sealed class DeathTests : ClubTest
{
    private const string Address = "tiede@example.org";

    private static readonly DateOnly DiedOn = Day("2025-06-01");

    private Guid _udo;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.EnableMailAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        _udo = await Club.AddPayerAsync("Udo Tiede");
        await Club.SendAsync(new UpdateMember(_udo, new() { Email = Address }));
    }

    [Theory]
    [InlineData(null, "2025-06-01")]
    [InlineData("2025-12-31", "2025-06-01")]
    [InlineData("2025-06-01", "2025-06-01")]
    [InlineData("2025-03-31", "2025-03-31")]
    public async Task A_death_ends_the_membership_and_can_be_corrected_and_taken_back(string? exitBefore, string exit)
    {
        DateOnly? before = exitBefore is null ? null : Day(exitBefore);
        await Club.SendAsync(new UpdateMember(_udo, new() { ExitDate = before }));

        await Club.SendAsync(new SetDeath(_udo, Day("2025-05-01")));
        await Club.SendAsync(new SetDeath(_udo, DiedOn));
        await Club.SendAsync(new UpdateMember(_udo, new() { City = "Kiel" }));
        Assert.Equal(Day(exit), (await Club.MemberAsync(_udo)).ExitDate);

        await Club.SendAsync(new SetDeath(_udo, null));
        Assert.Equal((before, null), ((await Club.MemberAsync(_udo)).ExitDate, (await Club.MemberAsync(_udo)).DiedOn));
    }

    [Theory]
    [InlineData("2025-06-16")]
    [InlineData("2024-12-31")]
    public async Task A_death_in_the_future_or_before_the_joining_is_refused(string day) =>
        Assert.Equal("died_on", (await Club.RefusalAsync(new SetDeath(_udo, Day(day)))).Field);

    [Fact]
    public async Task The_membership_of_the_dead_does_not_go_on()
    {
        await Club.SendAsync(new GiveNotice(_udo));
        await Club.SendAsync(new SetDeath(_udo, DiedOn));

        Assert.Equal("exit_after_death", (await Club.RefusalAsync(new UpdateMember(_udo, new() { ExitDate = (DateOnly?)null }))).Code);
        Assert.Equal("exit_after_death", (await Club.RefusalAsync(new RejoinMember(_udo, Day("2025-06-10")))).Code);
        Assert.Equal("no_notice_needed", (await Club.RefusalAsync(new GiveNotice(_udo))).Code);
        Assert.Equal(0, await Club.SendAsync(new CountWaitingNotices()));
    }

    [Fact]
    public async Task The_dead_are_not_debited_reminded_or_invoiced_and_each_preview_says_so()
    {
        await Club.SendAsync(new SetDeath(_udo, DiedOn));
        var withoutMandate = await Club.AddMemberAsync("Rena Tiede", "2025-01-01");
        await Club.SendAsync(new SetDeath(withoutMandate, DiedOn));

        var debits = await Club.SendAsync(new PreviewDebitRun(new(Day("2025-07-01"))));
        var reminders = await Club.SendAsync(new PreviewReminders(1));
        var invoices = await Club.SendAsync(new PreviewInvoices(new()));

        Assert.Empty(debits.Debited);
        Assert.All(debits.LeftOut, debit => Assert.Contains("has died", $"{debit.Obstacle}"));
        Assert.Equal((0, 1), (reminders.Count, reminders.Gone));
        Assert.Equal((0, 2), (invoices.Payers.Count, invoices.Gone));
    }

    [Fact]
    public async Task Someone_who_dies_during_an_open_run_gets_no_notice_of_the_debit()
    {
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        var question = await (await Club.SignedInClientAsync()).SubmitAsync($"/members/{_udo}/death", ("DiedOn", "2025-06-01"));
        await Club.SendAsync(new SetDeath(_udo, DiedOn));

        await Club.SendAsync(new NotifyPayers(run));

        Assert.Contains("An open debit run still collects", await question.Content.ReadAsStringAsync());
        Assert.Empty(await Club.MailToAsync(Address));
        Assert.Equal("no_letters", (await Club.RefusalAsync(new PrintPreNotifications(run))).Code);
    }

    [Fact]
    public async Task Mail_that_waited_is_not_sent_but_a_widow_at_the_same_address_keeps_hers()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        var widow = await Club.AddMemberAsync("Rena Tiede", "2025-01-01", more: new() { Email = Address });
        foreach (var member in new[] { _udo, widow })
        {
            var draft = await Club.SendAsync(new SaveMailing(null, "{{first_name}}", "Hallo") { MemberIds = [member] });
            await Club.SendAsync(new SendMailing(draft));
        }

        var question = await (await Club.SignedInClientAsync()).SubmitAsync($"/members/{_udo}/death", ("DiedOn", "2025-06-01"));
        await Club.SendAsync(new SetDeath(_udo, DiedOn));

        Assert.Contains("1 mail to this member has not gone out", await question.Content.ReadAsStringAsync());
        Assert.Equal("Rena", (await Club.MailToAsync(Address)).Single().Subject);
    }

    [Fact]
    public async Task No_invitation_goes_to_them_or_to_their_user()
    {
        await Club.SendAsync(new SetDeath(_udo, DiedOn));
        var counts = await Club.SendAsync(new InviteMembers([_udo]));
        var user = await Club.SendAsync(new CreateUser(Address, null));
        await Club.SendAsync(new LinkMember(user.Id, _udo));

        await Club.SendAsync(new InviteUser(user.Id));

        Assert.Equal((0, 1), (counts.Invited, counts.Dead));
        Assert.Empty(await Club.MailToAsync(Address));
    }

    [Fact]
    public async Task The_addresses_to_copy_leave_them_out_and_count_them()
    {
        await Club.SendAsync(new SetDeath(_udo, DiedOn));

        var addresses = await Club.SendAsync(new GetAddresses([_udo]));

        Assert.Equal(("", 0, 1), (addresses.Text, addresses.WithoutAddress, addresses.Dead));
    }

    [Fact]
    public async Task A_confirmed_notice_is_withdrawn_only_once_the_death_is_taken_back()
    {
        var withdraw = new WithdrawNotice(_udo, await Club.SendAsync(new ConfirmNotice(_udo, null, DiedOn, Day("2025-12-31"))));
        await Club.SendAsync(new SetDeath(_udo, DiedOn));
        Assert.Equal("has_died", (await Club.RefusalAsync(withdraw)).Code);

        await Club.SendAsync(new SetDeath(_udo, null));
        await Club.SendAsync(withdraw);

        Assert.Null((await Club.MemberAsync(_udo)).ExitDate);
    }

    [Fact]
    public async Task A_merge_keeps_the_death()
    {
        var twin = await Club.AddMemberAsync("Udo Tiede", "2025-01-01");
        await Club.SendAsync(new SetDeath(twin, DiedOn));

        await Club.SendAsync(new MergeMembers(_udo, twin));

        Assert.Equal((DiedOn, DiedOn), ((await Club.MemberAsync(_udo)).DiedOn, (await Club.MemberAsync(_udo)).ExitDate));
    }

    [Fact]
    public async Task A_list_brings_the_death_in_and_an_export_takes_it_along()
    {
        var list = Club.WriteFile("a.csv", "Vorname;E-Mail;Eintritt;Sterbedatum\nOle;o@example.org;1.1.2025;2.3.2025"u8.ToArray());
        Assert.Equal(0, (await Club.RunAsync("members", "import", list)).ExitCode);
        await using var other = await TestClub.CreateAsync();

        var export = other.WriteFile("b.csv", (await Club.RunAsync("members", "export", "--query", "Ole")).Bytes);
        var outcome = await other.RunAsync("members", "import", export);

        Assert.True(outcome.ExitCode == 0, outcome.Messages);
        Assert.Equal([Day("2025-03-02")], await other.QueryAsync<DateOnly>("SELECT died_on FROM membership.members"));
    }
}
