using System.Net;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.DebitRuns.Application;

namespace Mila.Modules.Tests.Mail;

public sealed class UnsubscribeTests : SmtpTest
{
    private const string Family = "family@example.org";

    [Fact]
    public async Task One_click_ends_the_news_for_an_address_and_not_mail_about_meetings()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        Smtp.Start();
        await WriteToAsync(Family, Family, "other@example.org");
        await DeliverAsync();
        var mail = Smtp.Received.Single(message => message.To.Mailboxes.Single().Address == Family);
        var link = new Uri(mail.Headers["List-Unsubscribe"]!.Trim(' ', '<', '>'));
        Assert.Equal("List-Unsubscribe=One-Click", mail.Headers["List-Unsubscribe-Post"]);
        Assert.Contains(link.AbsoluteUri, mail.TextBody);
        using var program = (await Club.SharedServerAsync()).CreateClient();

        await program.GetStringAsync(link.PathAndQuery);
        Assert.Equal([Family, "other@example.org"], await RecipientsOfNewMailingAsync(isOfficial: false));

        Assert.Equal(HttpStatusCode.OK, (await PostAsync(program, link.PathAndQuery, "List-Unsubscribe", "One-Click")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await PostAsync(program, link.PathAndQuery, "List-Unsubscribe", "One-Click")).StatusCode);
        Assert.Equal(["other@example.org"], await RecipientsOfNewMailingAsync(isOfficial: false));
        Assert.Equal([Family, "other@example.org"], await RecipientsOfNewMailingAsync(isOfficial: true));
        Assert.DoesNotContain("/unsubscribe", (await Club.MailToAsync(Family))[^1].Text);
        Assert.Equal([2L], await Club.QueryAsync<long>("SELECT count(*) FROM audit.entries WHERE english LIKE 'Unsubscribed%'"));

        await PostAsync(program, link.PathAndQuery, "again", "true");
        Assert.Equal([Family, "other@example.org"], await RecipientsOfNewMailingAsync(isOfficial: false));
    }

    [Fact]
    public async Task A_link_is_refused_if_it_is_altered_or_its_address_is_no_longer_the_members()
    {
        await WriteToAsync(Family);
        var token = (await Club.MailToAsync(Family))[0].Link.Query.Split('=')[1];
        var member = Guid.Parse(token[..32]);

        Assert.Equal("link_expired", (await Club.RefusalAsync(new ChooseNewsByLink(token[..^1], false), Actor.Anonymous)).Code);
        await Club.SendAsync(new UpdateMember(member, new() { Email = "new@example.org" }));
        Assert.Equal("link_expired", (await Club.RefusalAsync(new ChooseNewsByLink(token, false), Actor.Anonymous)).Code);

        await Club.SendAsync(new ChooseNews(member, WantsNews: false), await Club.SelfAsync(member));
        Assert.Empty(await RecipientsOfNewMailingAsync(isOfficial: false));
    }

    [Fact]
    public async Task A_mailing_names_whom_nothing_reaches_and_writes_to_nobody_who_is_erased()
    {
        Club.Environment.Remove("MILA_BASE_URL");
        await Club.SetAsync("members.email_policy", "optional_shared");
        var noAddress = new MemberInput { Email = null };
        Guid[] members =
        [
            await Club.AddMemberAsync("Udo Nirgends", more: noAddress),
            await Club.AddMemberAsync("Eva Daheim", more: noAddress with { Street = "Ring 1", City = "Celle" }),
            await Club.AddMemberAsync("Ida Fort", more: noAddress with { Street = "Ring 2", City = "Celle" }),
        ];
        var mailing = await Club.SendAsync(new SaveMailing(null, "News", "Hello") { MemberIds = members });
        await Club.SendAsync(new ErasePersonalData(members[2]));

        var recipients = (await Club.SendAsync(new PreviewMailing(mailing, 0))).Recipients;

        Assert.Equal(members[..2], recipients.ByLetter);
        Assert.Equal([members[0]], recipients.Unreachable);
        using var admin = await Club.SignedInClientAsync();
        Assert.Contains("1 member can be reached neither by mail nor by post", await admin.GetStringAsync($"/mailings/{mailing}"));
        Assert.Equal(["Eva Daheim", "Udo Nirgends"], (await Club.NamesAsync("status=active")).Order());
    }

    [Fact]
    public async Task A_sent_mailing_has_no_letter_for_someone_who_is_erased_afterwards()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        var member = await Club.AddMemberAsync("Ida Fort", more: new() { Email = null, Street = "Ring 2", City = "Celle" });
        var mailing = await Club.SendAsync(new SaveMailing(null, "News", "Hello"));
        await Club.SendAsync(new SendMailing(mailing));
        Assert.False((await Club.TryAsync(new GetMailingLetters(mailing))).Failed);

        await Club.SendAsync(new ErasePersonalData(member));

        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetMailingLetters(mailing))).Kind);
    }

    [Fact]
    public async Task The_notice_of_a_debit_reaches_a_payer_who_has_unsubscribed_and_offers_no_link()
    {
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        var payer = await Club.AddPayerAsync("Ilka Roth");
        await Club.SendAsync(new UpdateMember(payer, new() { Email = Family }));
        await Club.SendAsync(new ChooseNews(payer, WantsNews: false));
        Smtp.Start();

        await Club.SendAsync(new NotifyPayers(await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))))));
        await DeliverAsync();

        var notice = Assert.Single(Smtp.Received);
        Assert.Equal((Family, null), (notice.To.Mailboxes.Single().Address, notice.Headers["List-Unsubscribe"]));
        Assert.DoesNotContain("/unsubscribe", notice.TextBody);
    }

    private static Task<HttpResponseMessage> PostAsync(HttpClient client, string url, string name, string value) =>
        client.PostAsync(url, new FormUrlEncodedContent([new(name, value)]));

    private async Task<List<string>> RecipientsOfNewMailingAsync(bool isOfficial)
    {
        var id = await Club.SendAsync(new SaveMailing(null, "More", "Hello") { IsOfficial = isOfficial });
        await Club.TryAsync(new SendMailing(id));
        return await Club.QueryAsync<string>($"SELECT recipient FROM mail.mails WHERE reference = '{id}' ORDER BY 1");
    }
}
