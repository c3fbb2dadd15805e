using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>Where either bank is outside the EEA, a debit names the address of the account's holder, who need not be the payer.</summary>
internal sealed class HolderAddresses(ClubAccount club, ILookup<Guid, Addressee> usersByMandate)
{
    public static async Task<HolderAddresses> ReadAsync(
        PaymentsDbContext database, ISender sender, ClubAccount club, IEnumerable<Mandate> mandates, CancellationToken cancellation)
    {
        Guid[] ids = [.. mandates.Where(mandate => IsNeeded(mandate, club)).Select(mandate => mandate.Id)];
        var links = await database.MandateLinks.AsNoTracking().Where(link => ids.Contains(link.MandateId)).ToListAsync(cancellation);
        var people = await sender.AddresseesAsync(links.Select(link => link.MemberId), cancellation);
        return new(club, links.ToLookup(link => link.MandateId, link => people[link.MemberId]));
    }

    /// <summary>That of the mandate; else the payer's, or that of another who shares the mandate, if the account has their name.</summary>
    /// <returns>Neither an address nor an obstacle inside the EEA.</returns>
    public (BankAddress? Address, Phrase? Obstacle) For(Mandate mandate, Addressee payer)
    {
        if (!IsNeeded(mandate, club))
        {
            return (null, null);
        }

        if (mandate.HolderAddress is { } entered)
        {
            return (entered, null);
        }

        if (usersByMandate[mandate.Id].Prepend(payer).FirstOrDefault(person => mandate.IsHeldBy(person.Name)) is not { } holder)
        {
            return (null, Phrase.Of(
                "A bank outside the EEA needs the address of the account holder, {0}. Enter it with the mandate.", mandate.AccountHolder));
        }

        var address = BankAddress.Of(holder);
        return address.IsEnough()
            ? (address, null)
            : (null, Phrase.Of(
                "A bank outside the EEA needs the address of {0}, and the city is missing or not in Latin letters.", holder.Name));
    }

    private static bool IsNeeded(Mandate mandate, ClubAccount club) =>
        BankNumbers.IsOutsideEea(mandate.Iban) || BankNumbers.IsOutsideEea(club.Iban);
}
