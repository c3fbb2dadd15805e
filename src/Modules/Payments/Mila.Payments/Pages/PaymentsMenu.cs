using MediatR;
using Mila.Payments.Application;
using Mila.Payments.Application.Statements;
using Mila.Payments.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Payments.Pages;

internal sealed class PaymentsMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
    [
        new(MenuArea.Main, 30, Phrase.Of("Direct debits"), "/debits", "building-bank", PaymentPermissions.Survey),
        new(MenuArea.Main, 32, Phrase.Of("Bank statements"), "/statements", "file-euro", PaymentPermissions.Collect),
        new(MenuArea.Main, 34, Phrase.Of("Reminders"), "/reminders", "bell", PaymentPermissions.Collect),
        new(MenuArea.Settings, 25, Phrase.Of("Bank account"), "/settings/bank", "building-bank", SettingsPermissions.Manage),
    ];
}

internal sealed class PaymentTab(ISender sender) : IMemberTab
{
    public string Key => "payment";

    public Phrase Label => Phrase.Of("Payment");

    public int Order => 20;

    public Permission Permission => PaymentPermissions.ReadMember;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        new("/Pages/Mandates/_PaymentTab.cshtml", (await sender.Send(new GetMemberPayments(member.Id), cancellation)).Value);
}

internal sealed class WaitingBankLines(ISender sender) : IAttentionSource
{
    public Permission Permission => PaymentPermissions.Collect;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var count = (await sender.Send(new ListBankLines(Waiting: true, new(PageSize: 1)), cancellation)).Value.Total;
        return [new(count, Phrase.Count(count, "{0} payment waits to be assigned.", "{0} payments wait to be assigned."), "/statements")];
    }
}
