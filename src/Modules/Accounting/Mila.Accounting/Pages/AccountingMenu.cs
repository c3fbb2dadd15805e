using MediatR;
using Mila.Accounting.Application;
using Mila.Accounting.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Accounting.Pages;

internal sealed class AccountingMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Settings, 70, Phrase.Verbatim("Vereinfacht"), "/settings/vereinfacht", "calculator", AccountingPermissions.Manage)];
}

internal sealed class ContactTab(ISender sender, ISettings settings) : IMemberTab
{
    public string Key => "bookkeeping";

    public Phrase Label => Phrase.Of("Bookkeeping");

    public int Order => 60;

    public Permission Permission => AccountingPermissions.Read;

    public bool IsOffered => Connection.In(settings) is not null;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        new("/Pages/_ContactTab.cshtml", (await sender.Send(new GetMemberContact(member.Id), cancellation)).Value);
}

internal sealed class RefusedContacts(ISender sender) : IAttentionSource
{
    public Permission Permission => AccountingPermissions.Manage;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation) =>
        [
            new(
                (await sender.Send(new GetSyncState(), cancellation)).Value.Problems.Count,
                Phrase.Of("Some contacts have not reached Vereinfacht."),
                "/settings/vereinfacht"),
        ];
}
