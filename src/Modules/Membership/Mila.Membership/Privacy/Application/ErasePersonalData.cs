using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Privacy.Application;

/// <summary>Leaves a nameless former member, on whom the sums of the books and the statistics still rest.</summary>
/// <param name="BlanksLooseMentions">See <see cref="Person.BlanksLooseMentions"/>.</param>
internal sealed record ErasePersonalData(Guid MemberId, bool BlanksLooseMentions = false, int? ExpectedVersion = null) : ICommand
{
    public Permission Permission => PrivacyPermissions.Erase;
}

/// <summary>Leaves a nameless contact, to whom past debits and invoices still belong.</summary>
internal sealed record EraseContact(Guid ContactId, bool BlanksLooseMentions = false) : ICommand
{
    public Permission Permission => PrivacyPermissions.Erase;
}

internal sealed class ErasePersonalDataHandler(
    MembershipDbContext database,
    MemberAccess access,
    Definitions definitions,
    People people,
    IEnumerable<IPersonalData> shares,
    UnitOfWork unitOfWork,
    ActorContext actors) : IHandler<ErasePersonalData>, IHandler<EraseContact>
{
    public async Task<Result<Unit>> Handle(ErasePersonalData request, CancellationToken cancellationToken)
    {
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.MemberId, cancellationToken);
        if (member is null)
        {
            return MemberErrors.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != member.Version)
        {
            return DatabaseErrors.Stale;
        }

        if (member.UserId is not null && member.UserId == actors.Current.UserId)
        {
            return Error.Conflict("own_erasure", Phrase.Of("Another admin has to erase your own data."));
        }

        var known = new Person(member.Id, member.UserId, member.FirstName, member.LastName, member.Email);
        var person = await people.ForErasureAsync(known, cancellationToken) with { BlanksLooseMentions = request.BlanksLooseMentions };
        member.Erase(await definitions.RulesAsync(cancellationToken)).ThrowIfFailed();
        return await EraseSharesAsync(person, cancellationToken);
    }

    public async Task<Result<Unit>> Handle(EraseContact request, CancellationToken cancellationToken)
    {
        if (await database.Contacts.FindAsync([request.ContactId], cancellationToken) is not { } contact)
        {
            return Contact.NotFound;
        }

        var known = new Person(contact.Id, null, contact.FirstName, contact.LastName, contact.Email);
        var person = await people.ForErasureAsync(known, cancellationToken) with { BlanksLooseMentions = request.BlanksLooseMentions };
        contact.Erase().ThrowIfFailed();
        return await EraseSharesAsync(person, cancellationToken);
    }

    private async Task<Result<Unit>> EraseSharesAsync(Person person, CancellationToken cancellationToken)
    {
        await unitOfWork.PublishEventsAsync(cancellationToken);
        foreach (var share in shares.OrderBy(share => share.Order))
        {
            await share.EraseAsync(person, cancellationToken);
            await unitOfWork.PublishEventsAsync(cancellationToken);
        }

        unitOfWork.Raise(new PersonErased(person));
        return Result.Done;
    }
}
