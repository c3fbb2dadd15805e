using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Offices.Application;

/// <param name="Kind">Read only for a new entry.</param>
/// <param name="Id">Null for a new entry.</param>
internal sealed record SaveOffice(Guid MemberId, OfficeKind Kind, OfficeInput Input, Guid? Id = null) : ICommand<Guid>, IAboutMember
{
    public Permission Permission => OfficePermissions.Manage;
}

internal sealed record DeleteOffice(Guid MemberId, Guid Id) : ICommand, IAboutMember
{
    public Permission Permission => OfficePermissions.Manage;
}

internal sealed class SaveOfficeHandler(MembershipDbContext database, OfficeReader reader, ISender sender)
    : IHandler<SaveOffice, Guid>, IHandler<DeleteOffice>
{
    public async Task<Result<Guid>> Handle(SaveOffice request, CancellationToken cancellationToken)
    {
        // It would tell who they were, and nobody is erased twice.
        if ((await sender.Send(new GetMember(request.MemberId), cancellationToken)).Value.Data.IsErased)
        {
            return Error.Conflict("erased", Phrase.Of("The personal data is erased."));
        }

        var entries = await reader.Entries.Where(entry => entry.MemberId == request.MemberId).ToListAsync(cancellationToken);
        var stored = entries.Find(entry => entry.Id == request.Id);
        if (request.Id is not null && stored is null)
        {
            return OfficeEntry.NotFound;
        }

        var holder = (await reader.HoldersAsync([request.MemberId], cancellationToken))[request.MemberId];
        var others = entries.Where(entry => entry != stored).Select(entry => entry.Data);
        var data = OfficeRules.Check(stored?.Kind ?? request.Kind, request.Input, holder, others).Value;
        if (stored is null)
        {
            return database.Add(OfficeEntry.Add(request.MemberId, data)).Entity.Id;
        }

        stored.Change(data);
        return stored.Id;
    }

    public async Task<Result<Unit>> Handle(DeleteOffice request, CancellationToken cancellationToken)
    {
        var entry = await reader.Entries
            .SingleOrDefaultAsync(each => each.Id == request.Id && each.MemberId == request.MemberId, cancellationToken);
        if (entry is null)
        {
            return OfficeEntry.NotFound;
        }

        entry.Delete();
        database.Remove(entry);
        return Result.Done;
    }
}
