using Microsoft.EntityFrameworkCore;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

/// <summary>Brings one contact up to date. Vereinfacht has nothing unique, so not making a duplicate is up to this class.</summary>
internal sealed class ContactSync(VereinfachtDbContext database, VereinfachtClient client)
{
    public async Task SendAsync(Connection connection, ContactLink link, ContactData wanted, CancellationToken cancellation)
    {
        if (link.ContactIn(connection) is { } known && await TryUpdateAsync(connection, known, wanted, cancellation))
        {
            return;
        }

        if (await FindUnclaimedAsync(connection, link, wanted, cancellation) is { } existing)
        {
            link.Claim(connection, existing.Id);
            await database.SaveChangesAsync(cancellation);
            if (wanted.IsHeldBy(existing.Data) || await TryUpdateAsync(connection, existing.Id, wanted, cancellation))
            {
                return;
            }
        }

        // Stored before the request, so that neither a lost answer nor a crash leads to a second, blind one.
        link.Claim(connection, null);
        link.UnansweredCreate = wanted;
        await database.SaveChangesAsync(cancellation);
        link.Claim(connection, await client.CreateAsync(connection, wanted, cancellation));
    }

    /// <returns>False if the contact has been deleted there.</returns>
    private async Task<bool> TryUpdateAsync(Connection connection, string contactId, ContactData wanted, CancellationToken cancellation)
    {
        try
        {
            if (await client.UpdateAsync(connection, contactId, wanted, cancellation))
            {
                return true;
            }
        }
        catch (SyncException refusal) when (refusal.Fault == SyncFault.Refused)
        {
            // An incomplete contact refuses every change, even one that changes nothing.
            if (await client.GetAsync(connection, contactId, cancellation) is { } contact && wanted.IsHeldBy(contact.Data))
            {
                return true;
            }

            throw;
        }

        // A bad key gets 404 too.
        await client.CheckAsync(connection, cancellation);
        return false;
    }

    private async Task<Contact?> FindUnclaimedAsync(
        Connection connection, ContactLink link, ContactData wanted, CancellationToken cancellation)
    {
        if (link.UnansweredCreate is { } sent)
        {
            var candidates = sent.Email is null
                ? await client.FindByNameAsync(connection, sent.LastName ?? sent.FirstName, cancellation)
                : await client.FindByEmailAsync(connection, sent.Email, cancellation);
            var unclaimed = await UnclaimedAsync(connection, candidates, cancellation);
            if (unclaimed.Find(contact => sent.HasNameOf(contact.Data) && sent.IsHeldBy(contact.Data)) is { } ours)
            {
                return ours;
            }
        }

        if (wanted.Email is null)
        {
            return null;
        }

        var found = await client.FindByEmailAsync(connection, wanted.Email, cancellation);
        var sameAddress = await UnclaimedAsync(connection, found, cancellation);
        if (sameAddress.Find(contact => wanted.HasNameOf(contact.Data)) is { } namesake)
        {
            return namesake;
        }

        // Where a family shares the address, only the name says whose contact it is.
        var relatives = database.Links.Where(other => other.EmailKey == link.EmailKey && other.MemberId != link.MemberId);
        return sameAddress is [var first, ..] && !await relatives.AnyAsync(cancellation) ? first : null;
    }

    private async Task<List<Contact>> UnclaimedAsync(Connection connection, List<Contact> contacts, CancellationToken cancellation)
    {
        var (target, ids) = (connection.Target, contacts.ConvertAll(contact => contact.Id));
        var claimed = await database.Links.Where(link => link.Target == target && ids.Contains(link.ContactId!))
            .Select(link => link.ContactId)
            .ToListAsync(cancellation);
        return contacts.FindAll(contact => !claimed.Contains(contact.Id));
    }
}
