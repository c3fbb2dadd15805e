using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Linking.Application;

/// <summary>What the picker offers: up to ten unlinked members, best match first.</summary>
/// <param name="Email">The user's.</param>
internal sealed record OfferMembers(string? Query, string? Email) : IQuery<MemberOffer>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <param name="IsByAddress">These members have the user's address already, and no other could take it.</param>
internal sealed record MemberOffer(IReadOnlyList<MemberBrief> Members, bool IsByAddress = false);

internal sealed class OfferMembersValidator : AbstractValidator<OfferMembers>
{
    public OfferMembersValidator() => RuleFor(request => request.Query).AtMost(MemberSearch.MaxQueryLength);
}

internal sealed class OfferMembersHandler(MemberAccess access, MemberSearch search, ISettings settings)
    : IHandler<OfferMembers, MemberOffer>
{
    private const int Count = 10;

    public async Task<Result<MemberOffer>> Handle(OfferMembers request, CancellationToken cancellationToken)
    {
        var unlinked = access.InScopeOf(request.Permission).Members.Where(member => member.UserId == null);
        var hits = await search.HitsAsync(request.Query ?? "", cancellationToken);
        var key = EmailAddress.KeyOf(TypedText.Line(request.Email) ?? "");

        // Where addresses may be shared, someone who searches on may well mean another member.
        if ((hits is null || settings.Get(MemberSettings.EmailPolicy) == EmailPolicy.RequiredUnique)
            && await FirstAsync(ByName(unlinked.Where(member => member.EmailKey == key))) is [_, ..] sameAddress)
        {
            return new MemberOffer(sameAddress, IsByAddress: true);
        }

        return new MemberOffer(await FirstAsync(hits is null
            ? ByName(unlinked)
            : from member in unlinked
              join hit in hits on member.Id equals hit.MemberId
              orderby hit.Rank, member.FirstName, member.LastName, member.Id
              select member));

        Task<List<MemberBrief>> FirstAsync(IQueryable<Member> members) => members.Take(Count).AsBriefs().ToListAsync(cancellationToken);
    }

    private static IOrderedQueryable<Member> ByName(IQueryable<Member> members) =>
        members.OrderBy(member => member.FirstName).ThenBy(member => member.LastName).ThenBy(member => member.Id);
}
