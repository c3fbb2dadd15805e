using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Privacy;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

/// <summary>The contact itself is overwritten by the sync, which the erased member's change has already queued.</summary>
internal sealed class ContactPersonalData(VereinfachtDbContext database) : IPersonalData
{
    public int Order => 40;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation) =>
    [
        DataSection.Of(
            "vereinfacht",
            Phrase.Of("Name and address passed on to Vereinfacht"),
            await LinkOf(person).Where(link => link.ContactId != null).ToListAsync(cancellation),
            link => [new("contact_id", Phrase.Of("Contact"), link.ContactId), new("synced_at", Phrase.Of("Time"), link.SyncedAt)]) with
        {
            Recipient = Phrase.Of("Vereinfacht, the club’s bookkeeping service"),
        },
    ];

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        await LinkOf(person).Where(link => link.ContactId == null).ExecuteDeleteAsync(cancellation);
        await LinkOf(person).ExecuteUpdateAsync(set => set.SetProperty(link => link.FaultDetail, (string?)null), cancellation);
    }

    private IQueryable<ContactLink> LinkOf(Person person) => database.Links.AsNoTracking().Where(link => link.MemberId == person.Id);
}
