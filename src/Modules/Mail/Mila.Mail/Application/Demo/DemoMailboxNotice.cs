using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Mail.Application.Demo;

internal sealed class DemoMailboxNotice(BaseUrl baseUrl, DemoClub? demo = null) : IStartupNotice
{
    public Task<IReadOnlyList<Phrase>> LinesAsync(CancellationToken cancellation) => Task.FromResult<IReadOnlyList<Phrase>>(
        demo is null ? [] : [Phrase.Of("No mail leaves the demo. Read it at {0}", baseUrl.Link("/mailbox"))]);
}
