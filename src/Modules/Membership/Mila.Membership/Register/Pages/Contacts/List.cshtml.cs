using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Contacts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Contacts;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    [FromQuery(Name = "query")]
    public string? Query { get; set; }

    public Paged<Addressee> Contacts { get; private set; } = null!;

    protected override async Task LoadAsync() =>
        Contacts = (await AskAsync(new ListContacts(Request.Paging(), Query))).Map(contact => contact.ToAddressee());
}
