using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Host.Serving;

internal sealed class DemoNotice(IServiceProvider services) : IStartupNotice
{
    public Task<IReadOnlyList<Phrase>> LinesAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<Phrase>>(
            services.GetService<DemoClub>() is { } club
                ? [Phrase.Of("This is a demo: everything is gone when it stops."), .. club.Notices]
                : []);
}
