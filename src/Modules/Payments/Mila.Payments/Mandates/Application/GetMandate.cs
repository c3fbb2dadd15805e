using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Mandates.Application;

internal sealed record GetMandate(Guid MemberId) : IQuery<MemberMandate>, IAboutMember
{
    public Permission Permission => PaymentPermissions.ReadMember;
}

/// <param name="Data">Null without a mandate. Its IBAN is masked unless the actor may see it.</param>
internal sealed record MemberMandate(
    MemberRecord Member,
    MandateData? Data,
    bool IsMasked = false,
    int SharedWith = 0,
    bool IsRevoked = false,
    bool IsBlocked = false,
    Phrase? Obstacle = null);

internal sealed class GetMandateHandler(PaymentsDbContext database, ISender sender, ActorContext actors, ClubClock clock)
    : IHandler<GetMandate, MemberMandate>
{
    public async Task<Result<MemberMandate>> Handle(GetMandate request, CancellationToken cancellationToken)
    {
        var member = (await sender.Send(new GetMember(request.MemberId), cancellationToken)).Value;
        if ((await database.MandatesOfAsync([member.Id], cancellationToken)).GetValueOrDefault(member.Id) is not { } mandate)
        {
            return new MemberMandate(member, null);
        }

        var scope = actors.Current.ScopeOf(PaymentPermissions.ReadFullIbans);
        var isMasked = !(scope == Scope.All || (scope == Scope.Linked && mandate.IsHeldBy(member.Data.DisplayName)));
        return new MemberMandate(
            member,
            isMasked ? mandate.Data with { Iban = BankNumbers.Masked(mandate.Iban) } : mandate.Data,
            isMasked,
            await database.MandateLinks.CountAsync(link => link.MandateId == mandate.Id, cancellationToken) - 1,
            mandate.RevokedOn is not null,
            mandate.BlockedBy is not null,
            mandate.Obstacle(clock.Today));
    }
}
