using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

/// <summary>Makes a contact of a payer who leaves the club. It takes over every household that they pay for.</summary>
/// <returns>The contact's id.</returns>
internal sealed record KeepPayerAsContact(Guid HouseholdId) : ICommand<Guid>
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class KeepPayerAsContactHandler(
    MembershipDbContext database, MemberAccess access, ISender sender, UnitOfWork unitOfWork, Consequences consequences)
    : IHandler<KeepPayerAsContact, Guid>
{
    private static readonly Effect TakenOver = new("households_taken_over", (count, _) => Phrase.Count(
        count, "The new contact pays for {0} household.", "The new contact pays for {0} households."));

    public async Task<Result<Guid>> Handle(KeepPayerAsContact request, CancellationToken cancellationToken)
    {
        if (await database.Households.SingleOrDefaultAsync(each => each.Id == request.HouseholdId, cancellationToken) is not { } household)
        {
            return HouseholdErrors.NotFound;
        }

        var payer = await access.InScopeOf(MemberPermissions.Manage).Members.AsNoTracking()
            .SingleOrDefaultAsync(each => each.Id == household.PayerId, cancellationToken);
        if (payer is null)
        {
            return Error.Conflict("payer_is_contact", Phrase.Of("The payer is a contact already."));
        }

        if (payer.IsErased)
        {
            return Error.Conflict("payer_erased", Phrase.Of("This payer's personal data is erased. Choose another member or a contact."));
        }

        if (payer.ExitDate is null)
        {
            return Error.Conflict("payer_stays", Phrase.Of("{0} has no exit date, and goes on paying as a member.", payer.DisplayName));
        }

        var details = new ContactInput
        {
            FirstName = payer.FirstName,
            LastName = payer.LastName,
            Email = payer.Email,
            Street = payer.Street,
            HouseNumber = payer.HouseNumber,
            PostalCode = payer.PostalCode,
            City = payer.City,
            Country = payer.Country,
        };
        var contactId = (await sender.Send(new SaveContact(null, details), cancellationToken)).Value;
        var households = await database.Households.Where(each => each.PayerId == payer.Id).ToListAsync(cancellationToken);
        households.ForEach(each => each.Change(each.Data with { PayerId = contactId }));
        unitOfWork.Raise(new PayerBecameContact(payer.Id, contactId));
        consequences.Add(TakenOver, households.Count);
        return contactId;
    }
}
