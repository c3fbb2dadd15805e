using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Register.Application.Members;

/// <summary>The rules that no single member can keep: free numbers and addresses. And the way in, for one member or thousands.</summary>
internal sealed class MemberRegister(
    MembershipDbContext database, MemberAccess access, DatabaseSession session, Definitions definitions, UnitOfWork unitOfWork)
{
    private const int ChunkSize = 2000;

    public static Error NumberTaken(string number) =>
        Error.Invalid("member_number", "number_taken", Phrase.Of("Another member already has the number {0}.", number));

    /// <summary>The rules, read anew, for a command that hands out numbers or addresses and so must go alone.</summary>
    public async Task<MemberRules> CurrentRulesAsync(CancellationToken cancellation)
    {
        session.DemandLock(WriteLock.Everything);
        definitions.Forget();
        return await definitions.RulesAsync(cancellation);
    }

    public async Task<long> NextNumberAsync(CancellationToken cancellation) =>
        (await access.ReadAllMembers().Members.MaxAsync(member => member.NumericNumber, cancellation) ?? 0) + 1;

    /// <param name="memberId">Whose data it is; null for a new member.</param>
    public async Task<List<Error>> FindClashesAsync(Guid? memberId, MemberData data, MemberRules rules, CancellationToken cancellation)
    {
        var (number, email) = (TypedText.Line(data.MemberNumber), TypedText.Line(data.Email));
        var emailKey = rules.EmailPolicy == EmailPolicy.RequiredUnique && email is not null ? EmailAddress.KeyOf(email) : "";
        var others = await access.ReadAllMembers().Members
            .Where(other => other.Id != memberId && (other.MemberNumber == number || other.EmailKey == emailKey))
            .Select(other => new { other.MemberNumber, other.EmailKey })
            .ToListAsync(cancellation);
        return
        [
            .. others.Where(other => other.MemberNumber == number).Select(_ => NumberTaken(number!)),
            .. others.Where(other => other.EmailKey == emailKey).Select(_ => EmailPolicyErrors.Taken(email!)),
        ];
    }

    /// <summary>Writes new members by <c>COPY</c> and runs the handlers of their events.</summary>
    public async Task AddAsync(IReadOnlyCollection<Member> members, CancellationToken cancellation)
    {
        await database.CopyAsync(members, cancellation);
        await database.CopyAsync([.. members.SelectMany(member => member.Values)], cancellation);
        await database.CopyAsync([.. members.SelectMany(member => member.Groups)], cancellation);
        unitOfWork.Collect(members);
        await unitOfWork.PublishEventsAsync(cancellation);
    }

    /// <summary>
    /// Changes those of the members who are in the permission's scope, a chunk at a time.
    /// One refusal stops all, and names its member.
    /// </summary>
    /// <returns>How many were not that way already.</returns>
    public async Task<int> ChangeAsync(
        Permission permission, IEnumerable<Guid> memberIds, Func<MemberData, MemberData> change, CancellationToken cancellation)
    {
        var inScope = access.InScopeOf(permission).WholeMembers;
        var rules = await definitions.RulesAsync(cancellation);
        var changed = 0;
        foreach (var chunk in memberIds.Order().Chunk(ChunkSize))
        {
            foreach (var member in await inScope.Where(member => chunk.Contains(member.Id)).ToListAsync(cancellation))
            {
                var (version, data) = (member.Version, member.DataOn(rules.Today));
                var outcome = member.Change(change(data), rules);
                if (outcome.Failed)
                {
                    throw new RuleViolationException(outcome.Errors[0].About(data.DisplayName));
                }

                changed += member.Version - version;
            }

            await unitOfWork.PublishEventsAsync(cancellation);
            unitOfWork.Clear();
        }

        return changed;
    }
}
