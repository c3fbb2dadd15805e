using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Users;

internal sealed class ListModel(IEnumerable<IUserField> fields) : MilaPage
{
    public override Permission Permission => AccountPermissions.ManageUsers;

    public string? Query => Request.Query["query"];

    public IEnumerable<Phrase> Columns => fields.OrderBy(each => each.Order).Select(each => each.Label);

    public Paged<UserRow> Users { get; private set; } = null!;

    public Paged<OpenInvitation> Invitations { get; private set; } = null!;

    public Task<IActionResult> OnPostWithdrawInvitationAsync(Guid id) =>
        SubmitAsync(new WithdrawInvitation(id), "/users", Phrase.Of("The invitation is withdrawn."));

    protected override async Task LoadAsync()
    {
        Users = await AskAsync(new ListUsers(Query, Request.Paging()));
        Invitations = await AskAsync(new ListOpenInvitations(Query));
    }
}
