using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Members;

internal sealed class DetailsModel(IEnumerable<IMemberTab> tabs) : MilaPage
{
    public override Permission Permission => MemberPermissions.Read;

    [FromRoute]
    public Guid Id { get; set; }

    public MemberSheet Sheet { get; private set; } = null!;

    public IReadOnlyList<IMemberTab> Tabs { get; private set; } = [];

    public (IMemberTab Tab, Fragment Content)? Open { get; private set; }

    public Task<IActionResult> OnPostDeleteAsync() =>
        ConfirmAsync(
            new(
                Phrase.Of("Delete this member?"),
                Phrase.Of("Delete member"),
                Phrase.Of("This cannot be undone. For someone who leaves the club, set an exit date instead."))
            {
                IsDestructive = true,
            },
        new DeleteMember(Id),
        LastList.UrlFrom(Request),
        Phrase.Of("The member is deleted."));

    protected override async Task LoadAsync()
    {
        Sheet = await AskAsync(new GetMemberSheet(Id));
        Tabs = [.. tabs.Where(tab => tab.IsOffered && Actor.May(tab.Permission) && tab.AppliesTo(Sheet.Member)).OrderBy(tab => tab.Order)];
        if (Tabs.OrderByDescending(tab => tab.Key == Request.Query["tab"]).FirstOrDefault() is { } open)
        {
            Open = (open, await open.LoadAsync(Sheet.Member, Cancellation));
        }
    }
}
