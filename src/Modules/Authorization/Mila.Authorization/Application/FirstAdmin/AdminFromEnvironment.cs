using MediatR;
using Microsoft.Extensions.Configuration;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Authorization.Application.FirstAdmin;

/// <summary>Once there is an admin, <c>ADMIN_PASSWORD</c> is not even read, so its file can be deleted.</summary>
internal sealed class AdminFromEnvironment(IConfiguration environment, ISender sender) : IStartupTask
{
    public async Task RunAsync(CancellationToken cancellation)
    {
        if (environment.Value("ADMIN_EMAIL") is not { } email || (await sender.Send(new HasAdmin(), cancellation)).Value)
        {
            return;
        }

        var password = environment.Secret("ADMIN_PASSWORD") is { } secret ? NewPassword.Of(secret) : null;
        if (await sender.Send(new AppointFirstAdmin(email, password), cancellation) is { Failed: true } refused)
        {
            throw new EnvironmentException(string.Join('\n', refused.Errors.Select(error =>
                $"{(error.Field == "password" ? "ADMIN_PASSWORD" : "ADMIN_EMAIL")}: {error.Message}")));
        }
    }
}
