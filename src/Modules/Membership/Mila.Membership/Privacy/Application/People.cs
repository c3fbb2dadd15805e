using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Privacy.Application;

/// <summary>Gathers all that stands for a member or a contact.</summary>
internal sealed class People(MembershipDbContext database, MemberAccess access)
{
    public async Task<Person> WithFormerUsersAsync(Person person, CancellationToken cancellation) => person with
    {
        FormerUserIds = await database.Set<FormerUser>().Where(user => user.MemberId == person.Id)
            .Select(user => user.UserId)
            .ToListAsync(cancellation),
    };

    /// <summary>With their former users, the records merged into theirs, and which of their spellings are others' too.</summary>
    public async Task<Person> ForErasureAsync(Person known, CancellationToken cancellation)
    {
        var person = await WithFormerUsersAsync(known, cancellation) with
        {
            Aliases = await database.Set<MemberAlias>().Where(alias => alias.MemberId == known.Id)
                .Select(alias => new Person(alias.Id, null, alias.FirstName, alias.LastName, alias.Email))
                .ToListAsync(cancellation),
        };
        string[] spellings = [.. person.Spellings.Select(LikePattern.Escape)];
        var members = access.ReadAllMembers().Members.Select(each => new { each.Id, each.FirstName, each.LastName, each.Email });
        var contacts = database.Contacts.Select(each => new { each.Id, each.FirstName, each.LastName, each.Email });
        List<string> shared = [];
        foreach (var others in new[] { members, contacts })
        {
            var alike = await others.Where(other => other.Id != person.Id)
                .Where(other => spellings.Any(spelling =>
                    EF.Functions.ILike(other.Email!, spelling, @"\")
                    || EF.Functions.ILike(other.FirstName + " " + other.LastName, spelling, @"\")))
                .ToListAsync(cancellation);
            shared.AddRange(alike.SelectMany(other => new Person(other.Id, null, other.FirstName, other.LastName, other.Email).Spellings));
        }

        return person with { SharedSpellings = shared };
    }
}
