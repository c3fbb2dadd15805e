using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

/// <param name="ExpectedVersion">The version that was edited; null to change whatever is there.</param>
internal sealed record UpdateMember(Guid Id, MemberInput Input, int? ExpectedVersion = null) : ICommand, IAboutMember
{
    Guid IAboutMember.MemberId => Id;

    public Permission Permission => MemberPermissions.Update;

    /// <summary>A number or an address must be free among all members, and an address reaches a linked user.</summary>
    public bool MayClash => Input.MemberNumber.IsGiven || Input.Email.IsGiven;

    public WriteLock Lock => MayClash ? WriteLock.Everything : WriteLock.OneRecord(Id);
}

internal sealed class UpdateMemberHandler(MemberAccess access, MemberRegister register, Definitions definitions, ActorContext actors)
    : IHandler<UpdateMember>
{
    public async Task<Result<Unit>> Handle(UpdateMember request, CancellationToken cancellationToken)
    {
        var (actor, input) = (actors.Current, request.Input);
        var mayClash = request.MayClash;
        var rules = mayClash ? await register.CurrentRulesAsync(cancellationToken) : await definitions.RulesAsync(cancellationToken);
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.Id, cancellationToken);
        if (member is null)
        {
            return MemberErrors.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != member.Version)
        {
            return DatabaseErrors.Stale;
        }

        List<Error> errors = [];
        var before = member.DataOn(rules.Today);
        var after = input.Over(
            before, await definitions.VisibleFieldsAsync(cancellationToken), await definitions.GroupsAsync(cancellationToken), errors);
        if (!actor.May(MemberPermissions.UpdateStaffData))
        {
            // They are not shown the notes, so sending none back is no wish to clear them.
            after = after with { Notes = before.Notes };
            if (input.Notes.Value is not null || !SelfService.Allows(before, after, rules))
            {
                return Error.Forbidden;
            }
        }

        var takesNumberOrAddress = after.MemberNumber != before.MemberNumber || after.Email != before.Email;
        var clashes = takesNumberOrAddress ? await register.FindClashesAsync(member.Id, after, rules, cancellationToken) : [];
        errors.InsertRange(0, [.. member.Change(after, rules).Errors, .. clashes]);
        return errors.Count > 0 ? errors : Result.Done;
    }
}
