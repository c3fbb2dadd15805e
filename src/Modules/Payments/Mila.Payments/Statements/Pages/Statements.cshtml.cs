using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Payments.Statements.Pages;

[AcceptsStatement]
internal sealed class StatementsModel(IEnumerable<IStatementKeeper> keepers) : MilaPage
{
    private static readonly string[] QuestionsAboutColumns = ["not_a_statement", "no_purpose_column", "unclear_direction"];

    public override Permission Permission => PaymentPermissions.Inspect;

    public LineState Shown =>
        WireNames.Parse<LineState>(Request.Query["show"]) is { Failed: false } state ? state.Value : LineState.Waiting;

    [FromQuery]
    public string? Query { get; set; }

    public Paged<ShownLine> Lines { get; private set; } = null!;

    public DateOnly? KeptFrom => keepers.Min(keeper => keeper.KeepsFrom);

    private string ListUrl => Request.UrlWith(("handler", null));

    public async Task<IActionResult> OnPostAsync(IFormFile? file, bool trial)
    {
        Actor.Demand(PaymentPermissions.Collect);
        if (file is null)
        {
            return Refuse(FieldErrors.Required("file"));
        }

        var content = await file.ReadAllBytesAsync(Cancellation);
        if (!trial)
        {
            var report = await SendAsync(new ImportStatement(content, Columns: ColumnForm.In(Request.Form)));
            if (!report.Failed)
            {
                return Done("/statements", report.Value.DescribeWithWarnings());
            }

            if (!QuestionsAboutColumns.Contains(report.Errors[0].Code))
            {
                return Refuse(report.Errors);
            }
        }

        return await SubmitAsync(new UploadStatement(file.FileName, content), id => LocalRedirect($"/statements/uploads/{id}"));
    }

    public Task<IActionResult> OnPostReviewAsync(Guid line, LineAction act, string? seen) => act switch
    {
        LineAction.Undo => ConfirmAsync(
            new(Phrase.Of("Undo this booking?"), Phrase.Of("Undo the booking")),
            new ReviewLine(line, act) { Seen = seen },
            "/statements",
            Phrase.Of("The entry waits to be assigned again.")),
        LineAction.Ignore => SubmitAsync(
            new ReviewLine(line, act) { Seen = seen },
            ListUrl,
            Phrase.Of("Set aside. You can bring it back from the list “Set aside”.")),
        _ => SubmitAsync(new ReviewLine(line, act) { Seen = seen }, ListUrl, Phrase.Of("Booked.")),
    };

    public Task<IActionResult> OnPostNewAsync(Guid line) => SubmitAsync(new TakeLineAsNew(line), state => Done(ListUrl, state switch
    {
        LineState.Booked => Phrase.Of("Booked."),
        LineState.SetAside => Phrase.Of("Set aside. You can bring it back from the list “Set aside”."),
        _ => Phrase.Of("The entry waits to be assigned."),
    }));

    protected override async Task LoadAsync() => Lines = await AskAsync(new ListBankLines(Shown, Request.Paging()) { Search = Query });
}
