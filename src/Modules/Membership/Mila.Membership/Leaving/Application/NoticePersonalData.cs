using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Leaving.Application;

internal sealed class NoticePersonalData(MembershipDbContext database, MemberAccess access, Definitions definitions) : IPersonalData
{
    public int Order => 3;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var notices = await NoticesOf(person).AsNoTracking().OrderBy(notice => notice.Id).ToListAsync(cancellation);
        var groups = await definitions.GroupsAsync(cancellation);
        var deaths = await access.InScopeOf(MemberPermissions.Read).Members
            .Where(member => member.Id == person.Id && member.DiedOn != null)
            .Select(member => member.DiedOn)
            .ToListAsync(cancellation);
        return
        [
            DataSection.Of("notices", Phrase.Of("Notices"), notices, notice =>
            [
                new("group", Phrase.Of("Group"), groups.FirstOrDefault(group => group.Id == notice.GroupId)?.Name),
                new("received_on", Phrase.Of("Received on"), notice.ReceivedOn),
                new("last_day", Phrase.Of("Last day"), notice.LastDay),
                new("reason", Phrase.Of("Reason"), notice.Reason.Label()),
                new("confirmed_on", Phrase.Of("Confirmed on"), notice.ConfirmedOn),
            ]),
            DataSection.Of("death", Phrase.Of("Death"), deaths, day => [new("died_on", Phrase.Of("Date of death"), day)]),
        ];
    }

    public Task EraseAsync(Person person, CancellationToken cancellation) => NoticesOf(person).ExecuteDeleteAsync(cancellation);

    private IQueryable<Notice> NoticesOf(Person person) => database.Set<Notice>().Where(notice => notice.MemberId == person.Id);
}
