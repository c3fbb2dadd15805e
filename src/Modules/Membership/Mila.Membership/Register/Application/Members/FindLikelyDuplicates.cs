using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

/// <summary>Up to five members with this name, in whatever spelling or order.</summary>
internal sealed record FindLikelyDuplicates(string? FirstName, string? LastName) : IQuery<IReadOnlyList<MemberRecord>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed class FindLikelyDuplicatesHandler(MemberSearch search, MemberReader reader)
    : IHandler<FindLikelyDuplicates, IReadOnlyList<MemberRecord>>
{
    public async Task<Result<IReadOnlyList<MemberRecord>>> Handle(FindLikelyDuplicates request, CancellationToken cancellationToken)
    {
        List<Guid> ids = TypedText.Line(request.FirstName) is null || TypedText.Line(request.LastName) is null
            ? []
            : await search.Named($"{request.FirstName} {request.LastName}").Order().Take(5).ToListAsync(cancellationToken);
        return Result.Of(await reader.LoadAsync(ids, cancellationToken));
    }
}
