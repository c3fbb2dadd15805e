using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

/// <summary>The list for programs: whole records, and a refusal of any parameter that Mila cannot follow.</summary>
internal sealed record ListMembers(IReadOnlyDictionary<string, string> Parameters) : IQuery<Paged<MemberRecord>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

internal sealed class ListMembersHandler(ListViews views, MemberReader reader) : IHandler<ListMembers, Paged<MemberRecord>>
{
    public async Task<Result<Paged<MemberRecord>>> Handle(ListMembers request, CancellationToken cancellationToken)
    {
        var view = await views.OpenAsync(request.Parameters, cancellationToken);
        if (view.Faults.Count > 0)
        {
            return view.Faults.ToList();
        }

        var ids = await view.PageAsync(view.Paging, cancellationToken);
        return new Paged<MemberRecord>(await reader.LoadAsync(ids.Items, cancellationToken), ids.Paging, ids.Total);
    }
}
