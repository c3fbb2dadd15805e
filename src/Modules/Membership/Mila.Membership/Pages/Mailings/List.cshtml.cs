using Mila.Membership.Application.Mailings;
using Mila.Membership.Domain.Mailings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Pages.Mailings;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MailingPermissions.Manage;

    public Paged<MailingRow> Mailings { get; private set; } = null!;

    protected override async Task LoadAsync() => Mailings = await AskAsync(new ListMailings(Request.Paging()));
}
