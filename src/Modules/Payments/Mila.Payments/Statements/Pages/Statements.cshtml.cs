using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Infrastructure;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Payments.Statements.Pages;

[AcceptsStatement]
internal sealed class StatementsModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.Collect;

    public bool ShowsBooked => Request.Query["show"] == "booked";

    public Paged<ShownLine> Lines { get; private set; } = null!;

    /// <summary>Of a trial, which books nothing.</summary>
    public StatementReport? Trial { get; private set; }

    public async Task<IActionResult> OnPostAsync(IFormFile? file, bool trial)
    {
        if (file is null)
        {
            return Refuse(FieldErrors.Required("file"));
        }

        var content = await file.ReadAllBytesAsync(Cancellation);
        var columns = BankCsv.Fields.Select(field => (field, Header: Request.Form[$"column_{field}"].ToString()))
            .Where(column => column.Header.Length > 0)
            .ToDictionary();
        return await SubmitAsync(new ImportStatement(content, trial, columns), report =>
        {
            Trial = report;
            return trial
                ? Page()
                : Done("/statements", Phrase.Join("\n", [report.Describe(), .. report.Warnings.Take(3).Select(Phrase.Verbatim)]));
        });
    }

    public Task<IActionResult> OnPostReviewAsync(Guid line, LineAction act) =>
        act == LineAction.Undo
            ? ConfirmAsync(
                new(Phrase.Of("Undo this booking?"), Phrase.Of("Undo the booking")),
                new ReviewLine(line, act),
                "/statements",
                Phrase.Of("Saved."))
            : SubmitAsync(new ReviewLine(line, act), "/statements", Phrase.Of("Saved."));

    protected override async Task LoadAsync() => Lines = await AskAsync(new ListBankLines(!ShowsBooked, Request.Paging()));
}
