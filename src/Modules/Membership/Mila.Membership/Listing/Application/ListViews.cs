using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application;

/// <summary>Turns a list's parameters into a query. The page, the API, selections and exports all come through here.</summary>
internal sealed class ListViews(
    ListColumns allColumns,
    ListFilters allFilters,
    MemberSearch search,
    MembershipDbContext database,
    MemberAccess access,
    ActorContext actors)
{
    public async Task<ListView> OpenAsync(IReadOnlyDictionary<string, string> given, CancellationToken cancellation)
    {
        var (columns, filters) = (await allColumns.AllAsync(cancellation), await allFilters.AllAsync(cancellation));
        OrderedDictionary<string, string> parameters = [];
        List<Error> faults = [];
        foreach (var (name, typed) in given)
        {
            if (TypedText.Line(typed) is { } text && Parse(name, text, columns, filters) is { } parsed)
            {
                faults.AddRange(parsed.Errors);
                if (!parsed.Failed)
                {
                    parameters[name] = parsed.Value;
                }
            }
        }

        var inScope = access.InScopeOf(MemberPermissions.Read);
        var members = inScope.Members;
        List<ListFilter> narrowing = [];
        foreach (var filter in filters.Where(filter => parameters.ContainsKey(filter.Parameter)))
        {
            if (filter.Narrow(members, parameters[filter.Parameter], parameters) is var narrowed && narrowed != members)
            {
                members = narrowed;
                narrowing.Add(filter);
            }
        }

        var hits = parameters.TryGetValue(ListView.Query, out var query) ? await search.HitsAsync(query, cancellation) : null;
        var matching = hits is null ? members : members.Where(member => hits.Any(hit => hit.MemberId == member.Id));
        var sorted = hits is not null && !parameters.ContainsKey(ListView.SortField)
            ? BestFirst(members, hits)
            : columns.Single(column => column.Key == parameters.GetValueOrDefault(ListView.SortField, ListView.DefaultSortField))
                .Sort!(matching, parameters.GetValueOrDefault(ListView.SortOrder) == "desc", parameters);
        var paging = new Paging(Number(ListView.Page) ?? 1, Number(ListView.PageSize) ?? Paging.DefaultPageSize);
        var ownCount = hits is null && narrowing is [var only] && inScope.IsEveryone
            ? only.CountAlone(parameters[only.Parameter], parameters)
            : null;
        return new(parameters, faults, columns, filters, paging, sorted, ownCount is null ? matching.CountAsync : ownCount.SingleAsync);

        int? Number(string name) => parameters.TryGetValue(name, out var text) ? int.Parse(text, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>The columns that the address names, else those that the user picked, else the club's.</summary>
    public async Task<IReadOnlyList<ListColumn>> ShownColumnsAsync(ListView view, CancellationToken cancellation)
    {
        var userId = actors.Current.UserId;
        var keys = view.Parameters.GetValueOrDefault(ListView.ColumnKeys)
            ?? await database.ColumnChoices.Where(choice => choice.UserId == userId)
                .Select(choice => choice.Columns)
                .SingleOrDefaultAsync(cancellation);

        // Custom fields come last, so that no number of them pushes the payment status out of view.
        var offered = view.Columns.Where(column => column.Use.HasFlag(ColumnUse.Offered))
            .OrderBy(column => column.Field is not null)
            .ToList();
        List<ListColumn>[] candidates =
        [
            offered.FindAll(column => keys?.Split(',').Contains(column.Key) == true),
            offered.FindAll(column => column.Use.HasFlag(ColumnUse.ShownAtFirst)),
            offered.FindAll(column => column.Key is "first_name" or "last_name"),
        ];
        return candidates.First(columns => columns.Count > 0);
    }

    private static SortedIds BestFirst(IQueryable<Member> members, IQueryable<SearchHit> hits) => new(
        from member in members
        join hit in hits on member.Id equals hit.MemberId
        orderby hit.Rank, member.FirstName, member.LastName, member.Id
        select member.Id);

    /// <returns>Null for a parameter that is not the list's.</returns>
    private static Result<string>? Parse(string name, string text, IReadOnlyList<ListColumn> columns, IReadOnlyList<ListFilter> filters) =>
        name switch
        {
            ListView.Query => text.Length > MemberSearch.MaxQueryLength ? FieldErrors.TooLong(name, MemberSearch.MaxQueryLength) : text,
            ListView.SortField => CustomValue.Parse(
                text, FieldType.Choice, name, [.. columns.Where(column => column.Sort is not null).Select(column => column.Key)]),
            ListView.SortOrder => CustomValue.Parse(text, FieldType.Choice, name, ["asc", "desc"]),
            ListView.ColumnKeys => text,
            ListView.Page => Whole(name, text, int.MaxValue),
            ListView.PageSize => Whole(name, text, Paging.MaxPageSize),
            _ when filters.FirstOrDefault(filter => filter.Parameter == name) is { } filter => filter.Parse(text),
            _ when name.StartsWith("custom_field_", StringComparison.Ordinal) => (Result<string>)
                FieldErrors.NotOneOf(name, name, filters.Select(filter => filter.Parameter)),
            _ => null,
        };

    private static Result<string> Whole(string name, string text, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= most
            ? text
            : Error.Invalid(name, "out_of_range", Phrase.Of("“{0}” is not a whole number from 1 to {1:N0}.", text, most));
}
