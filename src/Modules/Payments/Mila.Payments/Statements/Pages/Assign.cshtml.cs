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

    /// <summary>With what their payer is asked for, and that payer if it is someone else.</summary>
    public List<(MemberRecord Member, decimal Open, string? Payer)> Found { get; } = [];

    public Task<IActionResult> OnPostAsync(Guid[] members) =>
        SubmitAsync(new ReviewLine(Id, LineAction.Book, members), "/statements", Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        Line = await AskAsync(new ListBankLines(Waiting: true, new(), Id)) is { Items: [var shown] }
            ? shown.Line
            : throw new RuleViolationException(Error.NotFound(Phrase.Of("This entry has been dealt with meanwhile.")));
        Query ??= Line.Name?.Split(' ')[^1];
        var members = Query is null ? [] : await AskAsync(new FindMembers(Query));
        if (members.Count == 0)
        {
            return;
        }

        var households = new Households(await AskAsync(new GetPeopleOfHouseholds()));
        var open = await AskAsync(new GetOpenItems { OfPayersOf = [.. members.Select(member => member.Id)] });
        foreach (var member in members)
        {
            var payerId = households.PayerOf(member.Id);
            var payer = payerId == member.Id ? null : households.People.First(person => person.Id == payerId).Name;
            Found.Add((member, open.Where(item => item.PayerId == payerId).Sum(item => item.Outstanding), payer));
        }
    }
}
