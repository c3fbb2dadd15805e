using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Mandates.Application;

/// <param name="OfContact">The id is a contact's, which lies outside every limited scope.</param>
internal sealed record GetMandate(Guid MemberId, bool OfContact = false) : IQuery<MemberMandate>, IAboutMember
{
    public Permission Permission => PaymentPermissions.ReadMember;

    public static Error None(bool ofContact) =>
        Error.NotFound(ofContact ? Phrase.Of("This contact has no mandate.") : Phrase.Of("This member has no mandate."));
}

/// <param name="Data">Null without a mandate. Unless the actor may see the IBAN, that is masked and the address left out.</param>
internal sealed record MemberMandate(
    Addressee Person,
    MandateData? Data,
    bool IsMasked = false,
    int SharedWith = 0,
    bool IsRevoked = false,
    bool IsBlocked = false,
    Phrase? Obstacle = null)
{
    public bool IsOwnAccount { get; init; }

    public PaymentWay Way { get; init; }

    public bool HasHiddenAddress { get; init; }
}

internal sealed class GetMandateHandler(PaymentsDbContext database, ISender sender, ActorContext actors, ClubClock clock)
    : IHandler<GetMandate, MemberMandate>
{
    public async Task<Result<MemberMandate>> Handle(GetMandate request, CancellationToken cancellationToken)
    {
        var person = (await sender.AddresseeAsync(request.MemberId, request.OfContact, cancellationToken)).Value;
        if ((await database.MandatesOfAsync([person.Id], cancellationToken)).GetValueOrDefault(person.Id) is not { } mandate)
        {
            return new MemberMandate(person, null);
        }

        var scope = actors.Current.ScopeOf(PaymentPermissions.ReadFullIbans);
        var isMasked = !(scope == Scope.All || (scope == Scope.Linked && mandate.IsHeldBy(person.Name)));
        var way = (await database.OtherWaysOfAsync([person.Id], cancellationToken)).GetValueOrDefault(person.Id);
        return new MemberMandate(
            person,
            isMasked ? mandate.Data with { Iban = BankNumbers.Masked(mandate.Iban), HolderAddress = null } : mandate.Data,
            isMasked,
            await database.MandateLinks.CountAsync(link => link.MandateId == mandate.Id, cancellationToken) - 1,
            mandate.RevokedOn is not null,
            mandate.BlockedBy is not null,
            mandate.Obstacle(clock.Today))
        {
            Way = way,
            IsOwnAccount = mandate.IsHeldBy(person.Name),
            HasHiddenAddress = isMasked && mandate.HolderAddress is not null,
        };
    }
}
