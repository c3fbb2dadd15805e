using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Offices.Pages;

internal sealed class ChooseMemberModel : MilaPage
{
    public override Permission Permission => OfficePermissions.Manage;

    public string? Query => TypedText.Line(Request.Query["query"]);

    public IReadOnlyList<MemberRecord> Members { get; private set; } = [];

    protected override async Task LoadAsync() =>
        Members = Query is null ? [] : [.. (await AskAsync(new FindMembers(Query))).Where(member => !member.Data.IsErased)];
}
