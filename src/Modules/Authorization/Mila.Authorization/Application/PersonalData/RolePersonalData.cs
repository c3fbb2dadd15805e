using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Privacy;

namespace Mila.Authorization.Application.PersonalData;

/// <summary>There is nothing to erase here: the role goes with the user.</summary>
internal sealed class RolePersonalData(AuthorizationDbContext database) : IPersonalData
{
    public int Order => 15;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var names = await database.UserRoles
            .Where(user => user.UserId == person.UserId)
            .Select(user => user.Role.Name)
            .ToListAsync(cancellation);
        return [DataSection.Of("role", Phrase.Of("Role"), names, name => [new("name", Phrase.Of("Name"), name)])];
    }
}
