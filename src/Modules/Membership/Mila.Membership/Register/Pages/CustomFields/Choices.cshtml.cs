using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.CustomFields;

internal sealed class ChoicesModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ManageFields;

    [FromRoute]
    public Guid Id { get; set; }

    public CustomField Field { get; private set; } = null!;

    public Result<List<Spelling>> Spellings { get; private set; } = null!;

    // A browser sends every line break as CR LF.
    private Dictionary<string, string?> Typed => field ??= Request.Form["value"]
        .Zip(Request.Form["choice"], (value, choice) => (Value: value!.ReplaceLineEndings("\n"), Choice: choice))
        .DistinctBy(pair => pair.Value)
        .ToDictionary();

    public string? ChoiceFor(Spelling spelling) => IsFormPosted ? Typed.GetValueOrDefault(spelling.Text, spelling.Choice) : spelling.Choice;

    public Task<IActionResult> OnPostAsync() => ConfirmAsync(
        new(Phrase.Of("Change these values?"), Phrase.Of("Save")),
        new RenameChoices(Id, Typed),
        $"/custom-fields/{Id}",
        Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        Field = await AskAsync(new GetCustomField(Id));
        Spellings = await SendAsync(new ListSpellings(Id));
    }
}
