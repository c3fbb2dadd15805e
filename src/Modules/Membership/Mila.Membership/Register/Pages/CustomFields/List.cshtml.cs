using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.CustomFields;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ManageFields;

    public IReadOnlyList<CustomField> Fields { get; private set; } = [];

    public Dictionary<Guid, int> Counts { get; private set; } = [];

    public IReadOnlyList<GroupName> Groups { get; private set; } = [];

    public Task<IActionResult> OnPostMoveAsync(Guid id, int steps) =>
        SubmitAsync(new MoveCustomField(id, steps), _ => LocalRedirect("/custom-fields"));

    protected override async Task LoadAsync()
    {
        (Fields, Counts) = (await AskAsync(new ListCustomFields()), await AskAsync(new CountCustomValues()));
        Groups = await AskAsync(new GetGroupNames());
    }
}
