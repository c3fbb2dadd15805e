using MediatR;
using Microsoft.Extensions.Configuration;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Accounts.Application.Users;

/// <summary>No user can take the system actor's address; this keeps the system actor from taking a user's.</summary>
internal sealed class SystemAddressCheck(IConfiguration environment, ISender sender) : IStartupTask
{
    public async Task RunAsync(CancellationToken cancellation)
    {
        if (environment.Value("SYSTEM_ACTOR_EMAIL") is { } address
            && (await sender.Send(new FindUser(address), cancellation)).Value is not null)
        {
            throw new EnvironmentException($"SYSTEM_ACTOR_EMAIL is {address}, a user's address. Give one that no person uses.");
        }
    }
}
