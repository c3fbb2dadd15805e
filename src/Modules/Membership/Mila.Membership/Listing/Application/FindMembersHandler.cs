using MediatR;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

internal sealed class FindMembersHandler(ISender sender) : IHandler<FindMembers, IReadOnlyList<MemberRecord>>
{
    public async Task<Result<IReadOnlyList<MemberRecord>>> Handle(FindMembers request, CancellationToken cancellationToken)
    {
        var text = request.Text[..Math.Min(request.Text.Length, MemberSearch.MaxQueryLength)];
        var parameters = new Dictionary<string, string> { [ListView.Query] = text, [ListView.PageSize] = "10" };
        return (await sender.Send(new ListMembers(parameters), cancellationToken)).Map(found => found.Items);
    }
}
