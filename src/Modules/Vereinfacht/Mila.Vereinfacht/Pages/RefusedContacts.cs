using MediatR;
using Mila.SharedKernel.Web.Navigation;
using Mila.Vereinfacht.Application;
using Mila.Vereinfacht.Domain;

namespace Mila.Vereinfacht.Pages;

internal sealed class RefusedContacts(ISender sender) : IAttentionSource
{
    public Permission Permission => VereinfachtPermissions.Manage;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation) =>
        [
            new(
                (await sender.Send(new GetSyncState(), cancellation)).Value.Problems.Count,
                Phrase.Of("Some contacts have not reached Vereinfacht."),
                "/settings/vereinfacht"),
        ];
}
