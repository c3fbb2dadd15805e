using MediatR;
using Mila.Payments.DebitRuns.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Payments.DebitRuns.Pages;

/// <summary>Members revoke their mandates themselves, so the treasurer has to hear of it.</summary>
internal sealed class DebitsWithoutMandate(ISender sender) : IAttentionSource
{
    public Permission Permission => PaymentPermissions.Collect;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation) =>
    [
        .. (await sender.Send(new CountRevokedDebits(), cancellation)).Value
            .Select(run => new Attention(
                run.Value,
                Phrase.Count(
                    run.Value, "{0} debit in an open run has lost its mandate.", "{0} debits in an open run have lost their mandate."),
                $"/debits/{run.Key}")),
    ];
}
