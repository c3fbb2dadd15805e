using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Listing.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

/// <summary>The list for people: the chosen columns' cells. It is empty if a filter cannot be followed.</summary>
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
    Paged<MemberRow> Rows)
{
    /// <summary>Why nobody is listed, such as a saved view's group that has been deleted.</summary>
    public IReadOnlyList<Phrase> LostFilters { get; init; } = [];

    /// <summary>The column to sort by is gone, so the list is in its usual order.</summary>
    public bool HasLostSorting { get; init; }
}

internal sealed record MemberRow(Guid Id, string Name, bool IsFormer, bool IsFuture, IReadOnlyList<Cell> Cells);

internal sealed class ShowMemberListHandler(ListViews views, MemberReader reader, MembershipDbContext database, ActorContext actors)
    : IHandler<ShowMemberList, MemberList>
{
    public async Task<Result<MemberList>> Handle(ShowMemberList request, CancellationToken cancellationToken)
    {
        var view = await views.OpenAsync(request.Parameters, cancellationToken);
        var ids = view.LostFilters.Count > 0 ? new([], new(), 0) : await view.PageAsync(view.Paging, cancellationToken);
        if (ids.Items.Count == 0 && ids.Paging.Page > 1)
        {
            ids = await view.PageAsync(view.Paging with { Page = 1 }, cancellationToken);
        }

        var members = await reader.LoadAsync(ids.Items, cancellationToken);
        var shown = await views.ShownColumnsAsync(view, cancellationToken);
        var cells = await view.CellsAsync(shown, members, cancellationToken);
        var rows = members.Select(
            (member, index) => new MemberRow(member.Id, member.Data.DisplayName, member.IsFormer, member.IsFuture, cells[index]));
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
            new([.. rows], ids.Paging, ids.Total))
        {
            LostFilters = [.. view.LostFilters.Select(fault => Explain(fault, request.Parameters, view))],
            HasLostSorting = view.Faults.Any(fault => fault.Field == ListView.SortField),
        };
    }

    private static Phrase Explain(Error fault, IReadOnlyDictionary<string, string> given, ListView view)
    {
        var filter = view.Filters.FirstOrDefault(filter => filter.Parameter == fault.Field);
        if (filter is null)
        {
            return fault.Field == ListView.Query
                ? fault.Message
                : Phrase.Of("The list is filtered by a field that does not exist, or no longer.");
        }

        if (filter.Type != FieldType.Choice)
        {
            return new("{0}: {1}", [filter.Label, fault.Message]);
        }

        // An id means nothing to the reader.
        var value = given[filter.Parameter];
        return Guid.TryParse(value, out _) || value.Length > MemberRules.MaxTextLength
            ? Phrase.Of("{0}: what the filter asks for does not exist, or no longer.", filter.Label)
            : Phrase.Of("{0}: “{1}” does not exist, or no longer.", filter.Label, value);
    }
}
