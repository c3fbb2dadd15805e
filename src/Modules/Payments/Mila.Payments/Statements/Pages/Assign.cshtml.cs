using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Statements.Pages;

internal sealed class AssignModel : MilaPage
{
    private const string ListUrl = "/statements";

    public override Permission Permission => PaymentPermissions.Collect;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty(SupportsGet = true)]
    public string? Query { get; set; }

    /// <summary>Ticked, and kept through further searches.</summary>
    [BindProperty]
    public Guid[] Members { get; set; } = [];

    [BindProperty]
    public Guid[] Debits { get; set; } = [];

    public ShownLine Shown { get; private set; } = null!;

    public LineChoices Choices { get; private set; } = null!;

    public IReadOnlyList<FoundPayer> Found { get; private set; } = [];

    /// <summary>Some part has been given an amount.</summary>
    public bool IsSplit => Typed("no_fee") is not null || WithAmounts.Count > 0;

    // An amount counts even if its member has no tick.
    private List<Guid> WithAmounts => Request.HasFormContentType
        ? [.. Request.Form.Keys.Where(name => Typed(name) is not null).Select(MemberShare.MemberOf).OfType<Guid>()]
        : [];

    public string? Typed(string field) => Request.HasFormContentType ? TypedText.Line(Request.Form[field]) : null;

    public Task<IActionResult> OnPostAsync()
    {
        var shares = Members.Union(WithAmounts).Select(id => new MemberShare(id, Typed(MemberShare.FieldOf(id))));
        return BookAsync(IsSplit ? new SplitLine(Id, [.. shares], Typed("no_fee")) : new ReviewLine(Id, LineAction.Book, Members));
    }

    public IActionResult OnPostSearch() => Page();

    public Task<IActionResult> OnPostReturnAsync() => BookAsync(new BookLineAsReturn(Id, Debits));

    public Task<IActionResult> OnPostRunAsync(Guid run) => BookAsync(new BookLineForRun(Id, run));

    public Task<IActionResult> OnPostReversalAsync(Guid original) => BookAsync(new BookLineAsReversal(Id, original));

    protected override async Task LoadAsync()
    {
        Shown = await AskAsync(new ListBankLines(LineState.Waiting, new()) { Only = Id }) is { Items: [var shown] }
            ? shown
            : throw new RuleViolationException(Error.NotFound(BankLine.Outdated.Message));
        var line = Shown.Line;
        Choices = await AskAsync(new GetLineChoices(Id, Query, Debits));
        if (line.Amount > 0)
        {
            // At first the purpose counts too, since parents pay for children of another name.
            var text = Query ?? $"{line.Name} {line.Purpose}";
            Query ??= line.Name;
            Guid[] chosen = Request.HasFormContentType ? [.. Members, .. WithAmounts] : line.MemberIds;
            Found = await AskAsync(new FindPayersForLine(text, chosen));
        }
    }

    // A line that has been dealt with has no page left on which to say so.
    private async Task<IActionResult> BookAsync(ICommand command)
    {
        var outcome = await SubmitAsync(command, ListUrl, Phrase.Of("Booked."));
        return Errors.Contains(BankLine.Outdated) ? Done(ListUrl, BankLine.Outdated.Message) : outcome;
    }
}
