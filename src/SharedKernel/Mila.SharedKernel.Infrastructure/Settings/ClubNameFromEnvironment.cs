using MediatR;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Infrastructure.Settings;

/// <summary><c>CLUB_NAME</c> only fills an empty name, so the club can still rename itself.</summary>
internal sealed class ClubNameFromEnvironment(IConfiguration environment, ISettings settings, ISender sender) : IStartupTask
{
    public async Task RunAsync(CancellationToken cancellation)
    {
        if (environment.Value("CLUB_NAME") is { } name && settings.Get(ClubSettings.Name).Length == 0
            && await sender.Send(new ChangeSettings((ClubSettings.Name, name)), cancellation) is { Failed: true } refused)
        {
            throw new EnvironmentException($"CLUB_NAME: {refused.Errors[0].Message}");
        }
    }
}
