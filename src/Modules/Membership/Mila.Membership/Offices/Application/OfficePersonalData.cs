using Microsoft.EntityFrameworkCore;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Offices.Application;

internal sealed class OfficePersonalData(OfficeReader reader, Consequences consequences) : IPersonalData
{
    public int Order => 7;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var offices = await reader.LoadAsync(Of(person), cancellation);
        var section = DataSection.Of("offices", Phrase.Of("Offices and honours"), offices, office =>
        [
            new("kind", Phrase.Of("Office or honour"), office.Data.KindLabel),
            new("title", Phrase.Of("Designation"), office.Data.Title),
            new("since", office.Data.Kind == OfficeKind.Office ? Phrase.Of("First day") : Phrase.Of("Date"), office.Data.Since),
            new("until", Phrase.Of("Last day"), office.LastDay),
        ]);
        return offices.Count == 0 ? [] : [section];
    }

    // A title with its years names a person as surely as their name does.
    public async Task EraseAsync(Person person, CancellationToken cancellation) =>
        consequences.Add(FollowOfficeHolders.Deleted, await Of(person).ExecuteDeleteAsync(cancellation));

    private IQueryable<OfficeEntry> Of(Person person) => reader.Entries.Where(entry => entry.MemberId == person.Id);
}
