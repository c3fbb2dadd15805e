using MediatR;
using Mila.Mail.Application.Queue;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Mail.Pages;

internal sealed class MailMenu(DemoClub? demo = null) : IMenuSource
{
    private static readonly MenuItem Mailbox =
        new(MenuArea.Administration, 71, Phrase.Of("Demo mailbox"), "/mailbox", "mailbox", MailPermissions.ReadDemoMailbox);

    private static readonly MenuItem[] Always =
    [
        new(MenuArea.Administration, 70, Phrase.Of("Outgoing mail"), "/mail", "send", MailPermissions.Manage),
        new(MenuArea.Settings, 40, Phrase.Of("Mail server"), "/settings/mail", "mail", SettingsPermissions.Manage),
    ];

    public IEnumerable<MenuItem> Items => demo is null ? Always : Always.Append(Mailbox);
}

internal sealed class MailTroubles(ISender sender) : IAttentionSource
{
    public Permission Permission => MailPermissions.Manage;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var (waiting, _, failed) = (await sender.Send(new CountMailTroubles(), cancellation)).Value;
        return
        [
            new(waiting, Phrase.Count(waiting, "{0} mail is held up", "{0} mails are held up"), "/mail?status=waiting"),
            new(failed, Phrase.Count(failed, "{0} mail was not delivered", "{0} mails were not delivered"), "/mail?status=failed"),
        ];
    }
}
