using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Import.Pages;

/// <summary>All of an import's errors, warnings or changes of one kind.</summary>
internal sealed class RemarksModel(RemarkFile file) : MilaPage
{
    private const int PageSize = 200;

    public override Permission Permission => MemberPermissions.Import;

    [FromRoute]
    public Guid Id { get; set; }

    [FromQuery(Name = "kind")]
    public int Kind { get; set; } = 1;

    /// <summary>With the lines of this page.</summary>
    public RemarkGroup Group { get; private set; } = null!;

    public Paging Paging => Request.Paging() with { PageSize = PageSize };

    public async Task<IActionResult> OnGetDownloadAsync()
    {
        var groups = await AskAsync(new GetImportRemarks(Id));
        return new DownloadResult(
            new("import-messages.csv", TableFormat.Csv.ContentType(), (output, token) => file.WriteAsync(groups, output, token)));
    }

    protected override async Task LoadAsync()
    {
        var group = (await AskAsync(new GetImportRemarks(Id))).FirstOrDefault(each => each.Number == Kind)
            ?? throw new RuleViolationException(MemberImport.NotFound);
        Group = group with { Lines = [.. group.Lines.Skip(Paging.Offset).Take(PageSize)] };
    }
}
