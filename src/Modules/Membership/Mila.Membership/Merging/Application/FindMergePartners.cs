using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Merging.Application;

/// <summary>The others who best match a search. Without one, those who match the member's last name.</summary>
internal sealed record FindMergePartners(Guid MemberId, string? Query) : IQuery<MergePartners>
{
    public const int Limit = 20;

    public Permission Permission => MemberPermissions.Manage;
}

/// <param name="HasMore">More match than are given.</param>
internal sealed record MergePartners(MemberSummary Member, IReadOnlyList<MemberSummary> Others, bool HasMore);

internal sealed class FindMergePartnersHandler(MemberSearch search, MemberSummaries summaries, MemberAccess access)
    : IHandler<FindMergePartners, MergePartners>
{
    public async Task<Result<MergePartners>> Handle(FindMergePartners request, CancellationToken cancellationToken)
    {
        if (await summaries.LoadAsync([request.MemberId], cancellationToken) is not [var member])
        {
            return MemberErrors.NotFound;
        }

        var text = TypedText.Line(request.Query) ?? member.Data.LastName ?? member.Data.DisplayName;
        if (text.Length > MemberSearch.MaxQueryLength || await search.HitsAsync(text, cancellationToken) is not { } hits)
        {
            return new MergePartners(member, [], HasMore: false);
        }

        var firstName = member.Data.FirstName;
        var ids = await (
            from hit in hits
            join other in access.InScopeOf(request.Permission).Members on hit.MemberId equals other.Id
            where other.Id != member.Id && !other.IsErased
            orderby hit.Rank, other.FirstName == firstName descending, other.Id
            select other.Id).Take(FindMergePartners.Limit + 1).ToListAsync(cancellationToken);
        var others = await summaries.LoadAsync([.. ids.Take(FindMergePartners.Limit)], cancellationToken);
        return new MergePartners(member, others, ids.Count > FindMergePartners.Limit);
    }
}
