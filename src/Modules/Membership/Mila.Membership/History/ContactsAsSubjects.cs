using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.History;

internal sealed class ContactsAsSubjects(MembershipDbContext database, ActorContext actors) : IHistorySubjects
{
    private IQueryable<Contact> Contacts =>
        actors.May(MemberPermissions.ReadAll) ? database.Contacts.AsNoTracking() : database.Contacts.Where(_ => false);

    public async Task<IReadOnlyList<Subject>> NameAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        (await Contacts.Where(contact => ids.Contains(contact.Id)).ToListAsync(cancellation))
        .ConvertAll(contact => new Subject(contact.Id, contact.Details.DisplayName, $"/contacts/{contact.Id}"));

    public async Task<IReadOnlyList<Guid>> SearchAsync(string pattern, CancellationToken cancellation) => await Contacts
        .Where(contact => EF.Functions.ILike(
            contact.Organisation + "\n" + contact.FirstName + " " + contact.LastName + "\n" + contact.Email, pattern, @"\"))
        .Select(contact => contact.Id).ToListAsync(cancellation);
}
