using MediatR;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Says who gave a donation, or whom else a part is about.</summary>
/// <param name="PersonId">A member or a contact; null for nobody.</param>
internal sealed record NamePerson(Guid EntryId, Guid PartId, Guid? PersonId) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class NamePersonHandler(BookStore store, Filings filings) : IHandler<NamePerson>
{
    public async Task<Result<Unit>> Handle(NamePerson request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        await filings.DemandPeopleAsync([request.PersonId], cancellationToken);
        return (await store.EntryAsync(request.EntryId, cancellationToken)).NamePerson(request.PartId, request.PersonId);
    }
}
