using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>Enters or corrects the day on which a member died. The membership ends on it, unless it had ended before.</summary>
/// <param name="DiedOn">Null takes the death back.</param>
internal sealed record SetDeath(Guid MemberId, DateOnly? DiedOn) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class SetDeathHandler(MemberAccess access, Definitions definitions) : IHandler<SetDeath>
{
    public async Task<Result<Unit>> Handle(SetDeath request, CancellationToken cancellationToken)
    {
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.MemberId, cancellationToken);
        if (member is null)
        {
            return MemberErrors.NotFound;
        }

        if (member.IsErased)
        {
            return Error.Conflict("erased", Phrase.Of("The personal data is erased."));
        }

        var rules = await definitions.RulesAsync(cancellationToken);
        var outcome = member.Change(DeathRule.With(member, request.DiedOn, rules.Today), rules);
        return outcome.Failed ? outcome.Errors[0] with { Field = "died_on" } : outcome;
    }
}
