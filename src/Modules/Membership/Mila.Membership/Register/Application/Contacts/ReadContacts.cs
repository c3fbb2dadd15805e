using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Contacts;

internal sealed record GetContact(Guid Id) : IQuery<Contact>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

/// <param name="Text">Each of its words is part of the name or the e-mail address.</param>
internal sealed record ListContacts(Paging Paging, string? Text = null) : IQuery<Paged<Contact>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed class GetContactHandler(MembershipDbContext database) : IHandler<GetContact, Contact>
{
    public async Task<Result<Contact>> Handle(GetContact request, CancellationToken cancellationToken) =>
        await database.Contacts.AsNoTracking().SingleOrDefaultAsync(contact => contact.Id == request.Id, cancellationToken) is { } found
            ? found
            : Contact.NotFound;
}

internal sealed class ListContactsHandler(MembershipDbContext database) : IHandler<ListContacts, Paged<Contact>>
{
    public async Task<Result<Paged<Contact>>> Handle(ListContacts request, CancellationToken cancellationToken)
    {
        var contacts = database.Contacts.AsNoTracking();
        foreach (var word in TypedText.Line(request.Text)?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            var pattern = $"%{LikePattern.Escape(word)}%";
            contacts = contacts.Where(contact => EF.Functions.ILike(
                contact.Organisation + " " + contact.FirstName + " " + contact.LastName + " " + contact.Email, pattern, @"\"));
        }

        return await contacts
            .OrderBy(contact =>
                EF.Functions.Collate(contact.Organisation ?? contact.LastName ?? contact.FirstName, ModelConventions.ReadingOrder))
            .ThenBy(contact => contact.FirstName)
            .ThenBy(contact => contact.Id)
            .ToPageAsync(request.Paging, cancellationToken);
    }
}
