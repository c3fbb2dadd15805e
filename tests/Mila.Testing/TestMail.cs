using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Mila.Mail.Application.Queue;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Secrets;

namespace Mila.Testing;

/// <summary>Reads the queue, so that a test needs no mail server.</summary>
public static class TestMail
{
    /// <summary>Names a mail server, so that Mila offers what needs one. Nothing connects to it while the jobs are off.</summary>
    public static Task EnableMailAsync(this TestClub club) => club.SetAsync("smtp.host", "127.0.0.1");

    /// <summary>All that was queued for the address, oldest first.</summary>
    public static async Task<List<MailAsRead>> MailToAsync(this TestClub club, string address)
    {
        await using var scope = (await club.ServicesAsync()).CreateAsyncScope();
        var secrets = scope.ServiceProvider.GetRequiredService<SecretBox>();
        var mails = await scope.ServiceProvider.GetRequiredService<MailDbContext>().Mails.OrderBy(mail => mail.Id).ToListAsync();
        return
        [
            .. from mail in mails
               where EmailAddress.KeyOf(mail.Recipient) == EmailAddress.KeyOf(address)
               let body = mail.Open(secrets)
               select new MailAsRead(mail.Subject, body.Text, body.Html),
        ];
    }
}

public sealed partial record MailAsRead(string Subject, string Text, string Html)
{
    /// <summary>The button's link.</summary>
    public Uri Link => new(LinkOnItsOwnLine().Matches(Text)[^1].Value);

    /// <summary>The link without its host, for the club's clients and browsers.</summary>
    public string Path => Link.PathAndQuery;

    [GeneratedRegex(@"^https?://\S+$", RegexOptions.Multiline)]
    private static partial Regex LinkOnItsOwnLine();
}
