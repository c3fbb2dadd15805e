using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Contracts;
using Mila.Membership.Linking.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Linking.Pages;

internal sealed class InviteModel : MilaPage
{
    public override Permission Permission => AccountPermissions.ManageUsers;

    [FromQuery(Name = "selection")]
    public Guid SelectionId { get; set; }

    [FromQuery(Name = "member")]
    public Guid? MemberId { get; set; }

    public MemberSelection Selection { get; private set; } = null!;

    public Result<InvitationCounts> Preview { get; private set; } = null!;

    public async Task<IActionResult> OnPostAsync()
    {
        var selection = await FindSelectionAsync();
        return await SubmitAsync(new InviteMembers(selection.MemberIds), counts =>
            Done(selection.ListUrl, Phrase.Count(counts.Invited, "{0} invitation is on its way.", "{0} invitations are on their way.")));
    }

    public Task<IActionResult> OnPostWithdrawAsync() => SubmitAsync(
        new WithdrawInvitation(MemberId.GetValueOrDefault()), $"/members/{MemberId}?tab=user", Phrase.Of("The invitation is withdrawn."));

    protected override async Task LoadAsync()
    {
        Selection = await FindSelectionAsync();
        Preview = await SendAsync(new InviteMembers(Selection.MemberIds, DryRun: true));
    }

    private async Task<MemberSelection> FindSelectionAsync() =>
        MemberId is { } id ? new([id], $"/members/{id}?tab=user") : await AskAsync(new GetSelection(SelectionId));
}
