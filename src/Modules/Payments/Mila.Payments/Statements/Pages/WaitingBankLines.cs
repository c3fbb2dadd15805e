using MediatR;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Payments.Statements.Pages;

internal sealed class WaitingBankLines(ISender sender) : IAttentionSource
{
    public Permission Permission => PaymentPermissions.Collect;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var count = (await sender.Send(new ListBankLines(LineState.Waiting, new(PageSize: 1)), cancellation)).Value.Total;
        return [new(count, Phrase.Count(count, "{0} payment waits to be assigned.", "{0} payments wait to be assigned."), "/statements")];
    }
}
