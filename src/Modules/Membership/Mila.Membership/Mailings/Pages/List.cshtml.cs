using Mila.Membership.Mailings.Application;
using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Mailings.Pages;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MailingPermissions.Manage;

    public Paged<MailingRow> Mailings { get; private set; } = null!;

    protected override async Task LoadAsync() => Mailings = await AskAsync(new ListMailings(Request.Paging()));
}
