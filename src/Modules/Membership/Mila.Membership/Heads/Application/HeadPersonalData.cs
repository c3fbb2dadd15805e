using Microsoft.EntityFrameworkCore;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Heads.Application;

/// <summary>The groups that someone leads go with their user.</summary>
internal sealed class HeadPersonalData(MembershipDbContext database, LooseMentions loose) : IPersonalData
{
    public int Order => 16;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var led = MemberSet.GroupsLedBy(database, person.UserId);
        var names = await database.Groups.Where(group => led.Contains(group.Id)).OrderBy(group => group.Position)
            .Select(group => group.Name)
            .ToListAsync(cancellation);
        var proposed = await ProposalsOf(person).OrderBy(proposal => proposal.Id)
            .Select(proposal => proposal.MadeOn)
            .ToListAsync(cancellation);
        return
        [
            DataSection.Of("led_groups", Phrase.Of("Leads"), names, name => [new("name", Phrase.Of("Group"), name)]),
            DataSection.Of("proposals", Phrase.Of("Proposals for groups"), proposed, day => [new("made_on", Phrase.Of("Date"), day)]),
        ];
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        await ProposalsOf(person).ExecuteUpdateAsync(set => set.SetProperty(proposal => proposal.UserId, Guid.Empty), cancellation);
        await loose.SweepAsync(database, person, "membership.proposals", ["name", "remark"], cancellation);
    }

    private IQueryable<Proposal> ProposalsOf(Person person)
    {
        var users = person.UserIds;
        return database.Set<Proposal>().Where(proposal => users.Contains(proposal.UserId));
    }
}
