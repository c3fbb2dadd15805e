using MediatR;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Application;
using Mila.Vereinfacht.Domain;

namespace Mila.Vereinfacht.Pages;

internal sealed class ContactTab(ISender sender, ISettings settings) : IMemberTab
{
    public string Key => "bookkeeping";

    public Phrase Label => Phrase.Of("Bookkeeping");

    public int Order => 60;

    public Permission Permission => VereinfachtPermissions.Read;

    public bool IsOffered => Connection.In(settings) is not null;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        new("/Pages/_ContactTab.cshtml", (await sender.Send(new GetMemberContact(member.Id), cancellation)).Value);
}
