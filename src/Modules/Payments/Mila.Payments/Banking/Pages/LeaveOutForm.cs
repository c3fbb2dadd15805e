using Microsoft.AspNetCore.Http;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Banking.Pages;

/// <summary>
/// The ticks, the search and the page of a preview's list. All of it is posted with the form, and the ticks of other pages travel in one
/// hidden field, since a form may have only about a thousand.
/// </summary>
internal sealed class LeaveOutForm
{
    public const string TickField = "leave_out";
    public const string ElsewhereField = "left_out_elsewhere";
    public const string BeforeField = "left_out_before";
    public const string SearchField = "search";
    public const string PageField = "show_page";

    private const string Payer = "payer-";
    private const string Member = "member-";

    public LeaveOutForm(HttpRequest request)
    {
        var form = request.HasFormContentType ? request.Form : FormCollection.Empty;
        var here = KeysIn(form[TickField]);
        Ticks = [.. here, .. KeysIn(form[ElsewhereField])];
        HasChanged = !here.SetEquals(KeysIn(form[BeforeField]));
        Search = TypedText.Line(form[SearchField]);
        IsBrowsing = form.ContainsKey(PageField);
        Paging = new(int.TryParse(form[PageField], out var page) && page > 0 ? page : 1);
    }

    public HashSet<string> Ticks { get; }

    /// <summary>The sum on the page that was sent does not know these ticks yet.</summary>
    public bool HasChanged { get; }

    /// <summary>One of the list's own buttons was pressed.</summary>
    public bool IsBrowsing { get; }

    public string? Search { get; }

    public Paging Paging { get; }

    public Omissions Omissions => new(IdsAfter(Payer), IdsAfter(Member));

    public static string KeyOfPayer(Guid id) => $"{Payer}{id}";

    public static string KeyOfMember(Guid id) => $"{Member}{id}";

    private static HashSet<string> KeysIn(string? field) => [.. (field ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries)];

    private HashSet<Guid> IdsAfter(string prefix) =>
    [
        .. Ticks.Where(key => key.StartsWith(prefix, StringComparison.Ordinal))
            .Select(key => Guid.TryParse(key.AsSpan(prefix.Length), out var id) ? id : Guid.Empty),
    ];
}
