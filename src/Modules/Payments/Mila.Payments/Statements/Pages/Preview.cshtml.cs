using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Statements.Pages;

/// <summary>An uploaded statement as Mila reads it, and the naming of a table's columns.</summary>
internal sealed class PreviewModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.Collect;

    [FromRoute]
    public Guid Id { get; set; }

    public string FileName { get; private set; } = "";

    /// <summary>Null unless the file holds a table.</summary>
    public TableReading? Table { get; private set; }

    /// <summary>Fails with the cause while the file cannot be read.</summary>
    public Result<StatementReport> Trial { get; private set; } = null!;

    public Paged<PreviewLine> Lines { get; private set; } = null!;

    public IReadOnlyList<Addressee> Members { get; private set; } = [];

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        new ImportStatementUpload(Id, ColumnForm.In(Request.Query)), report => Done("/statements", report.DescribeWithWarnings()));

    protected override async Task LoadAsync()
    {
        var columns = ColumnForm.In(Request.Query);
        var uploaded = await AskAsync(new GetStatementUpload(Id, columns));
        (FileName, Table) = (uploaded.Upload.FileName, uploaded.Table);
        Trial = await SendAsync(new ImportStatement(uploaded.Upload.Content, DryRun: true, columns));

        var all = Trial.Failed ? [] : Trial.Value.Lines!;
        var paging = Request.Paging().Within(all.Count);
        Lines = new([.. all.Skip(paging.Offset).Take(paging.PageSize)], paging, all.Count);
        Members = await AskAsync(new GetAddressees([.. Lines.Items.SelectMany(line => line.MemberIds).Distinct()]));
    }
}
