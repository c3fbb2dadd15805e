using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Contacts;

internal sealed class FindContactsHandler(ISender sender) : IHandler<FindContacts, IReadOnlyList<Guid>>
{
    public async Task<Result<IReadOnlyList<Guid>>> Handle(FindContacts request, CancellationToken cancellationToken) =>
        (await sender.Send(new ListContacts(new(PageSize: 10), request.Text), cancellationToken))
        .Map(found => found.Map(contact => contact.Id).Items);
}
