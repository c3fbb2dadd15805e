using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Households;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Groups;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadMany;

    public IReadOnlyList<GroupRecord> Groups { get; private set; } = [];

    /// <summary>Null for a head.</summary>
    public ILookup<Guid, NamedHead>? Heads { get; private set; }

    public bool HasHouseholds { get; private set; }

    public Task<IActionResult> OnPostMoveAsync(Guid id, int steps) => SubmitAsync(new MoveGroup(id, steps), _ => LocalRedirect("/groups"));

    protected override async Task LoadAsync()
    {
        Groups = await AskAsync(new ListGroups());
        if (Actor.May(MemberPermissions.ReadAll))
        {
            HasHouseholds = await AskAsync(new HasHouseholds());
            Heads = await AskAsync(new ListGroupHeads());
        }
    }
}
