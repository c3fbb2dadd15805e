using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

/// <param name="Id">Null forms the household.</param>
/// <param name="ExpectedVersion">The version that was edited; null to change whatever is there.</param>
internal sealed record SaveHousehold(Guid? Id, HouseholdInput Input, int? ExpectedVersion = null) : ICommand<Guid>
{
    public Permission Permission => MemberPermissions.Manage;
}

/// <summary>What it leaves out stays as it is. Members that are given replace those that were there.</summary>
/// <param name="Id">Ignored, so that a record can be sent back as it was read.</param>
internal sealed record HouseholdInput(
    Optional<string?> Name = default,
    Optional<Guid?> PayerId = default,
    Optional<IReadOnlyList<HouseholdMemberInput?>?> Members = default,
    Guid? Id = null);

internal sealed record HouseholdMemberInput(Guid? MemberId = null, HouseholdRole? Role = null);

internal sealed class SaveHouseholdHandler(MembershipDbContext database, HouseholdRegister register) : IHandler<SaveHousehold, Guid>
{
    public async Task<Result<Guid>> Handle(SaveHousehold request, CancellationToken cancellationToken)
    {
        var household = await database.Households.SingleOrDefaultAsync(household => household.Id == request.Id, cancellationToken);
        if (household is null && request.Id is not null)
        {
            return HouseholdErrors.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != household?.Version)
        {
            return DatabaseErrors.Stale;
        }

        var given = request.Input.Members.Value ?? [];
        if (given.Any(member => member?.MemberId is null || member.Role is null))
        {
            return Error.Invalid("members", "incomplete_member", Phrase.Of("Give each member's id and role: adult or child."));
        }

        var data = new HouseholdData(
            TypedText.Line(request.Input.Name.Or(household?.Name)) ?? "",
            request.Input.PayerId.Or(household?.PayerId) ?? Guid.Empty,
            request.Input.Members.IsGiven || household is null
                ? [.. given.Select(member => new HouseholdMember(member!.MemberId!.Value, member.Role!.Value))]
                : household.Data.Members);
        var faults = (await register.RulesAsync(household, [data], cancellationToken)).FindFaults(data);
        if (faults.Count > 0)
        {
            return faults;
        }

        if (household is null)
        {
            return database.Add(Household.Form(data)).Entity.Id;
        }

        household.Change(data);
        return household.Id;
    }
}
