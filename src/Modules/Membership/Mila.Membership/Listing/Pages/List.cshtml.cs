using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Listing.Application;
using Mila.Membership.Listing.Application.Selections;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Listing.Pages;

// Ticks from several pages are more than the thousand values that a form may have by default.
[RequestFormLimits(ValueCountLimit = 100_000)]
internal sealed class ListModel(IEnumerable<ISelectionAction> actions) : MilaPage
{
    public override Permission Permission => MemberPermissions.Read;

    public MemberList List { get; private set; } = null!;

    public IEnumerable<SelectionAction> Actions =>
        actions.Select(each => each.Action).Where(action => Actor.May(action.Permission)).OrderBy(action => action.Order);

    public string? Query => List.Parameters.GetValueOrDefault(ListView.Query);

    public IEnumerable<ListFilter> ActiveFilters =>
        List.Filters.Where(filter =>
            List.Parameters.TryGetValue(filter.Parameter, out var value) && filter.OptionOf(value) is not { IsListed: false });

    /// <summary>A search without a chosen sort is ordered by how well each member matches.</summary>
    public string? SortedBy => List.Parameters.GetValueOrDefault(ListView.SortField) ?? (Query is null ? ListView.DefaultSortField : null);

    public bool IsDescending => List.Parameters.GetValueOrDefault(ListView.SortOrder) == "desc";

    /// <summary>This list from its first page, with some parameters replaced; null removes one.</summary>
    public string UrlWith(params (string Name, string? Value)[] changes) => ListView.UrlOf(List.Parameters
        .Where(parameter => parameter.Key != ListView.Page && changes.All(change => change.Name != parameter.Key))
        .Concat(changes.Where(change => change.Value is not null).Select(change => KeyValuePair.Create(change.Name, change.Value!))));

    /// <summary>Sorts by a column, or reverses the order if the list is sorted by it.</summary>
    public string SortUrl(ListColumn column) =>
        UrlWith((ListView.SortField, column.Key), (ListView.SortOrder, SortedBy == column.Key && !IsDescending ? "desc" : "asc"));

    /// <summary>It names the columns, since another tab may choose others meanwhile.</summary>
    public string ExportUrl() =>
        UrlWith((ListView.ColumnKeys, string.Join(',', List.Shown.Select(column => column.Key)))).Insert("/members".Length, "/export");

    public string HandlerUrl(string handler) => ListView.UrlOf(List.Parameters.Append(new("handler", handler)));

    // A form sends its empty fields too; the address that people keep and share goes without them.
    public IActionResult OnGet()
    {
        var given = Request.Parameters();
        return given.ContainsValue("") && !Request.Headers.ContainsKey("HX-Request")
            ? LocalRedirect(ListView.UrlOf(given.Where(parameter => parameter.Value.Length > 0)))
            : Page();
    }

    public Task<IActionResult> OnPostSelectAsync(bool everything, string? next) => SubmitAsync(
        new SelectMembers(Request.Parameters(), everything ? null : Ticked()),
        selection => Actions.Any(action => action.Url == next) ? LocalRedirect($"{next}?selection={selection}") : BadRequest());

    public Task<IActionResult> OnPostColumnsAsync([FromForm] string[] keys, bool reset) =>
        SubmitAsync(new ChooseColumns(reset ? [] : keys), _ => LocalRedirect(Request.UrlWith((ListView.ColumnKeys, null))));

    public Task<IActionResult> OnPostSaveViewAsync(string? viewName) =>
        SubmitAsync(new SaveView(viewName, Request.Parameters()), url => Done(url, Phrase.Of("The view is saved.")));

    public Task<IActionResult> OnPostDeleteViewAsync(Guid view) =>
        SubmitAsync(new DeleteView(view), Request.UrlWith(), Phrase.Of("The view is deleted."));

    protected override async Task LoadAsync()
    {
        List = await AskAsync(new ShowMemberList(Request.Parameters()));
        if (List.LostFilters.Count == 0)
        {
            Response.Headers["HX-Replace-Url"] = ListView.UrlOf(List.Parameters);
        }
    }

    private List<Guid> Ticked() => [.. Request.Form["ids"].Select(text => Guid.TryParse(text, out var id) ? id : Guid.Empty)];
}
