using MediatR;

namespace Mila.Payments.Banking.Application;

internal static class AddresseeQueries
{
    /// <summary>By id. Those who have been deleted are missing.</summary>
    public static async Task<Dictionary<Guid, Addressee>> AddresseesAsync(
        this ISender sender, IEnumerable<Guid> ids, CancellationToken cancellation) =>
        (await sender.Send(new GetAddressees([.. ids.Distinct()]), cancellation)).Value.ToDictionary(person => person.Id);

    /// <summary>Not found for a member's id where a contact is meant, and the other way round.</summary>
    public static async Task<Result<Addressee>> AddresseeAsync(this ISender sender, Guid id, bool isContact, CancellationToken cancellation)
    {
        if ((await sender.AddresseesAsync([id], cancellation)).TryGetValue(id, out var found) && found.IsContact == isContact)
        {
            return found;
        }

        return isContact ? Error.NotFound(Phrase.Of("There is no such contact.")) : MemberErrors.NotFound;
    }
}
