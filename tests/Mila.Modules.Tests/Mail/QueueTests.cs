using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Mila.Mail.Application.Delivery;
using Mila.Mail.Application.Queue;
using Mila.Mail.Contracts;
using Mila.Membership.Joining.Application;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Mail;

public sealed class QueueTests : SmtpTest
{
    [Fact]
    public async Task No_mail_is_lost_while_the_server_is_down_and_Mila_restarts()
    {
        await WriteToAsync("a@example.org", "b@example.org");
        await using (await Club.ServeAsync(withJobs: true))
        {
            await UntilAsync(async () => (await Club.SendAsync(new CountMailTroubles())).Waiting == 2);
        }

        Smtp.Start();
        Club.Clock.Advance(TimeSpan.FromMinutes(1));
        await using (await Club.ServeAsync(withJobs: true))
        {
            await UntilAsync(async () => (await Club.SendAsync(new CountMail())).Sent == 2);
        }

        Assert.Equal(["a@example.org", "b@example.org"], Smtp.Recipients);
    }

    [Fact]
    public async Task Two_processes_send_each_mail_once()
    {
        string[] addresses = [.. Enumerable.Range(10, 12).Select(number => $"m{number}@example.org")];
        await WriteToAsync(addresses);
        Smtp.Start();
        var other = (await Club.ServeAsync()).Services.GetRequiredService<BackgroundSender>();

        await Task.WhenAll(DeliverAsync(), other.SendAsSystemAsync(new DeliverMail(), default));

        Assert.Equal(addresses, Smtp.Recipients);
    }

    [Fact]
    public async Task A_temporary_refusal_is_retried_ever_later_and_a_permanent_one_never()
    {
        (Smtp.Refusals["busy@example.org"], Smtp.Refusals["gone@example.org"]) = (450, 550);
        Smtp.Start();
        await WriteToAsync("busy@example.org", "gone@example.org");

        List<int> attempts = [];
        for (var minute = 0; minute <= 3; minute++, Club.Clock.Advance(TimeSpan.FromMinutes(1)))
        {
            await DeliverAsync();
            attempts.AddRange(await Club.QueryAsync<int>("SELECT attempts FROM mail.mails WHERE recipient LIKE 'busy%'"));
        }

        Smtp.Refusals.Clear();
        Club.Clock.Advance(TimeSpan.FromDays(1));
        await DeliverAsync();

        Assert.Equal([1, 2, 2, 3], attempts);
        Assert.Equal(["busy@example.org"], Smtp.Recipients);
    }

    [Fact]
    public async Task A_wrong_password_is_not_tried_for_every_mail_and_its_correction_sends_at_once()
    {
        Smtp.Password = "right";
        Smtp.Start();
        await Club.SetAsync("smtp.username", "club");
        await Club.SetAsync("smtp.password", "wrong");
        await WriteToAsync("a@example.org", "b@example.org");

        await DeliverAsync();
        var signIns = Smtp.SignIns;
        await DeliverAsync();
        Assert.Equal(signIns, Smtp.SignIns);

        await Club.SetAsync("smtp.password", "right");
        await DeliverAsync();
        Assert.Equal(["a@example.org", "b@example.org"], Smtp.Recipients);
    }

    [Fact]
    public async Task Mail_with_a_link_is_sealed_and_goes_ahead_of_a_mailing_which_keeps_to_the_rate()
    {
        Smtp.Start();
        await Club.SetAsync("mail.per_minute", "2");
        await Club.SetAsync("join.enabled", "true");
        await WriteToAsync("a@example.org", "b@example.org");
        await Club.SendAsync(new SubmitJoinRequest(JoinTests.Answers("new@example.org"), "client"), Actor.Anonymous);

        await DeliverAsync();
        Assert.Equal(["new@example.org", "a@example.org"], Smtp.Recipients);
        Club.Clock.Advance(TimeSpan.FromMinutes(1));
        await DeliverAsync();
        Assert.Equal(3, Smtp.Received.Count);

        Assert.Contains("https://mitglieder.example.org/join/confirm?token=", Smtp.Received[0].TextBody);
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM mail.mails WHERE text || html LIKE '%join/confirm%'"));
        var newest = (await Club.SendAsync(new ListMail(MailStatus.Sent, new()))).Items[0];
        Assert.Null((await Club.SendAsync(new GetMail(newest.Id))).Text);
    }

    [Fact]
    public async Task Only_admins_see_the_queue_and_only_the_demo_has_a_mailbox()
    {
        Club.Environment.Remove("MILA_BASE_URL");
        Assert.Equal(HttpStatusCode.Forbidden, (await (await Club.SignedInClientAsync("Kassenwart")).GetAsync("/mail")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await (await Club.SignedInClientAsync()).GetAsync("/mailbox")).StatusCode);
    }

    [Fact]
    public async Task Old_mail_is_purged_unless_it_still_waits()
    {
        Smtp.Start();
        await WriteToAsync("old@example.org");
        await DeliverAsync();
        await WriteToAsync("waiting@example.org");
        Club.Clock.Advance(TimeSpan.FromDays(367));

        await Club.SendAsync(new PurgeMail());

        Assert.Equal(["waiting@example.org"], await Club.QueryAsync<string>("SELECT recipient FROM mail.mails"));
    }

    // The scheduler runs on the club's clock, so waiting moves it.
    private async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!await condition())
        {
            Club.Clock.Advance(TimeSpan.FromSeconds(1));
            await Task.Delay(50, patience.Token);
        }
    }
}
