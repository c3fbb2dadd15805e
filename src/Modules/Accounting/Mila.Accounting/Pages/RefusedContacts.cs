using MediatR;
using Mila.Accounting.Application;
using Mila.Accounting.Domain;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Accounting.Pages;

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
