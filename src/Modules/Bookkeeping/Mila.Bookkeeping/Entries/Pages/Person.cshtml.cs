using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class PersonModel : BooksPage
{
    public override Permission Permission => BookPermissions.Write;

    [FromRoute]
    public Guid Id { get; set; }

    [FromQuery(Name = "part")]
    public Guid PartId { get; set; }

    /// <summary>At first the name on the statement.</summary>
    [FromQuery]
    public string? Query { get; set; }

    public Entry Entry { get; private set; } = null!;

    public Part Part { get; private set; } = null!;

    public IReadOnlyList<Addressee> Found { get; private set; } = [];

    public Task<IActionResult> OnPostAsync(Guid? person) =>
        SubmitAsync(new NamePerson(Id, PartId, person), $"/books/entries/{Id}", Phrase.Of("The entry is saved."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Entry = (await AskAsync(new GetEntry(Id))).Entry;
        Part = Entry.PartsByHand.FirstOrDefault(part => part.Id == PartId) ?? throw new RuleViolationException(Entry.NotFound);
        Query = Request.Query.ContainsKey("query") ? Query : Entry.Party;
        if (TypedText.Line(Query) is { } text)
        {
            var members = await AskAsync(new FindMembers(text));
            var contacts = await AskAsync(new FindContacts(text));
            var found = await AskAsync(new GetAddressees([.. contacts, .. members.Select(member => member.Id)]));
            Found = [.. found.Where(person => !person.IsErased)];
        }
    }
}
