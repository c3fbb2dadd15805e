using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Linking.Application;

internal sealed class LinkedMembers(MemberAccess access, MemberRegister register)
{
    public Task<Member?> OfUserAsync(Guid userId, CancellationToken cancellation) =>
        access.ReadAllMembers().WholeMembers.SingleOrDefaultAsync(member => member.UserId == userId, cancellation);

    /// <summary>Gives the member their user's address, or ends the request if the register's rules forbid it.</summary>
    public async Task TakeAddressAsync(Member member, string email, CancellationToken cancellation)
    {
        if (member.Email != email)
        {
            var rules = await register.CurrentRulesAsync(cancellation);
            var data = member.DataOn(rules.Today) with { Email = email };
            List<Error> errors =
            [
                .. await register.FindClashesAsync(member.Id, data, rules, cancellation),
                .. member.Change(data, rules).Errors,
            ];
            if (errors.Count > 0)
            {
                throw new RuleViolationException(errors);
            }
        }
    }
}
