using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Places;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    [FromRoute]
    public Guid Id { get; set; }

    public string MemberName { get; private set; } = "";

    public IReadOnlyList<NamedPlace> Places { get; private set; } = [];

    protected override async Task LoadAsync()
    {
        MemberName = (await AskAsync(new GetMember(Id))).Data.DisplayName;
        Places = await AskAsync(new ListPlacesOfMember(Id));
    }
}
