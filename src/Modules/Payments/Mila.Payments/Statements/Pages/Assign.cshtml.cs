using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Statements.Pages;

internal sealed class AssignModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.Collect;

    [FromRoute]
    public Guid Id { get; set; }

    [FromQuery]
    public string? Query { get; set; }

    public BankLine Line { get; private set; } = null!;

    public List<(MemberRecord Member, decimal Open)> Found { get; } = [];

    public Task<IActionResult> OnPostAsync(Guid[] members) =>
        SubmitAsync(new ReviewLine(Id, LineAction.Book, members), "/statements", Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        Line = await AskAsync(new ListBankLines(Waiting: true, new(), Id)) is { Items: [var shown] }
            ? shown.Line
            : throw new RuleViolationException(Error.NotFound(Phrase.Of("This entry has been dealt with meanwhile.")));
        Query ??= Line.Name?.Split(' ')[^1];
        foreach (var member in Query is null ? [] : await AskAsync(new FindMembers(Query)))
        {
            Found.Add((member, (await AskAsync(new GetOpenItemsOfMember(member.Id))).Sum(item => item.Outstanding)));
        }
    }
}
