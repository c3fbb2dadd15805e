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
