using MediatR;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Contacts;

internal sealed record DeleteContact(Guid Id, int? ExpectedVersion = null) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class DeleteContactHandler(MembershipDbContext database, HouseholdRegister households) : IHandler<DeleteContact>
{
    public async Task<Result<Unit>> Handle(DeleteContact request, CancellationToken cancellationToken)
    {
        if (await database.Contacts.FindAsync([request.Id], cancellationToken) is not { } contact)
        {
            return Contact.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != contact.Version)
        {
            return DatabaseErrors.Stale;
        }

        if (await households.FindPaidForOthersAsync(contact.Id, cancellationToken) is { } paid)
        {
            return HouseholdErrors.StillPays(contact.Details.DisplayName, paid.Name);
        }

        contact.Delete();
        database.Remove(contact);
        return Result.Done;
    }
}
