using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Listing.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

/// <summary>The list for people: the chosen columns' cells, and the defaults in place of whatever Mila cannot follow.</summary>
internal sealed record ShowMemberList(IReadOnlyDictionary<string, string> Parameters) : IQuery<MemberList>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

internal sealed record MemberList(
    IReadOnlyDictionary<string, string> Parameters,
    IReadOnlyList<ListColumn> Offered,
    IReadOnlyList<ListColumn> Shown,
    IReadOnlyList<ListFilter> Filters,
    IReadOnlyList<SavedView> SavedViews,
    Paged<MemberRow> Rows);

internal sealed record MemberRow(Guid Id, string Name, bool IsFormer, IReadOnlyList<Cell> Cells);

internal sealed class ShowMemberListHandler(ListViews views, MemberReader reader, MembershipDbContext database, ActorContext actors)
    : IHandler<ShowMemberList, MemberList>
{
    public async Task<Result<MemberList>> Handle(ShowMemberList request, CancellationToken cancellationToken)
    {
        var view = await views.OpenAsync(request.Parameters, cancellationToken);
        var ids = await view.PageAsync(view.Paging, cancellationToken);
        if (ids.Items.Count == 0 && ids.Paging.Page > 1)
        {
            ids = await view.PageAsync(view.Paging with { Page = 1 }, cancellationToken);
        }

        var members = await reader.LoadAsync(ids.Items, cancellationToken);
        var shown = await views.ShownColumnsAsync(view, cancellationToken);
        var cells = await view.CellsAsync(shown, members, cancellationToken);
        var rows = members.Select(
            (member, index) => new MemberRow(member.Id, member.Data.DisplayName, member.IsFormer, cells[index]));
        var userId = actors.Current.UserId;
        return new MemberList(
            view.Parameters,
            [.. view.Columns.Where(column => column.Use.HasFlag(ColumnUse.Offered))],
            shown,
            view.Filters,
            await database.SavedViews.AsNoTracking()
                .Where(saved => saved.UserId == userId)
                .OrderBy(saved => saved.Name)
                .ToListAsync(cancellationToken),
            new([.. rows], ids.Paging, ids.Total));
    }
}
