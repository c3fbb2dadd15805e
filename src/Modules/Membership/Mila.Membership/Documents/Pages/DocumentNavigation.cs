using MediatR;
using Mila.Membership.Documents.Application;
using Mila.Membership.Documents.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Documents.Pages;

internal sealed class DocumentMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items => [new(MenuArea.Main, 75, Phrase.Of("Documents"), "/documents", "files", DocumentPermissions.Read)];
}

internal sealed class DocumentTab(ISender sender, ActorContext actors) : IMemberTab
{
    public string Key => "documents";

    public Phrase Label => Phrase.Of("Documents");

    public int Order => 40;

    public Permission Permission => DocumentPermissions.ReadOfMembers;

    public bool AppliesTo(MemberRecord member) => !member.Data.IsErased;

    public async Task<bool> IsOfUseAsync(MemberRecord member, CancellationToken cancellation) =>
        actors.May(DocumentPermissions.Manage) || (await sender.Send(new HasDocuments(member.Id), cancellation)).Value;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) => new(
        "/Documents/Pages/_Documents.cshtml",
        new DocumentsView((await sender.Send(new ListDocuments(DocumentKind.Member, member.Id), cancellation)).Value));
}
