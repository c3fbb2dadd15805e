using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Authorization.Application.Demo;

/// <summary>One user for each role.</summary>
internal sealed class DemoUsers(AuthorizationDbContext database, ISender sender) : IDemoData
{
    public int Order => 0;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        foreach (var role in await database.Roles.Select(role => role.Name).Order().ToListAsync(cancellation))
        {
            var email = $"{role.ToLowerInvariant().Replace("ü", "ue")}@demo.example";
            await sender.Send(new AddUser(email, NewPassword.Of(club.Password), role), cancellation);
            club.Notices.Add(Phrase.Of("{0}: sign in as {1} with the password {2}", role, email, club.Password));
        }
    }
}
