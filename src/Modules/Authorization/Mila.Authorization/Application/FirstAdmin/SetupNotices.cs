using MediatR;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Authorization.Application.FirstAdmin;

/// <summary>While there is no admin, the console shows the set-up link, and the sign-in page says where to find it.</summary>
internal sealed class SetupNotices(ISender sender, BaseUrl baseUrl) : IStartupNotice, ISignInNotice
{
    public async Task<IReadOnlyList<Phrase>> LinesAsync(CancellationToken cancellation) =>
        (await sender.Send(new IssueSetupLink(), cancellation)).Value is { } token
            ?
            [
                Phrase.Of("Open this link to name your club and create its first admin. It works once:"),
                Phrase.Verbatim(baseUrl.Link($"/setup?token={token.Text}")),
            ]
            : [];

    public async Task<Phrase?> LoadAsync(CancellationToken cancellation) => (await sender.Send(new HasAdmin(), cancellation)).Value
        ? null
        : Phrase.Of("Mila has no admin yet. The link that creates one is in the console or log where Mila was started.");
}
