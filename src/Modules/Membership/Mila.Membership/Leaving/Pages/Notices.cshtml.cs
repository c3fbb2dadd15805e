using Mila.Membership.Leaving.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Leaving.Pages;

internal sealed class NoticesModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    public Paged<NoticeRow> Rows { get; private set; } = null!;

    protected override async Task LoadAsync() => Rows = await AskAsync(new ListNotices(Request.Paging()));
}
