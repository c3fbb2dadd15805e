using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Mailings.Pages;

internal sealed class MailingNavigation : IMenuSource, ISelectionAction
{
    public IEnumerable<MenuItem> Items => [new(MenuArea.Main, 70, Phrase.Of("Mailings"), "/mailings", "mail", MailingPermissions.Manage)];

    public SelectionAction Action => new(15, Phrase.Of("Mailing"), "/mailings/write", "mail", MailingPermissions.Manage);
}
