using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Contacts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Contacts;

internal sealed class EditModel : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty(Name = "")]
    public ContactForm Form { get; set; } = new();

    [BindProperty]
    public int? Version { get; set; }

    public async Task OnGetAsync()
    {
        var contact = await AskAsync(new GetContact(Id));
        Form = ContactForm.Of(contact.Details);
        Version = contact.Version;
    }

    public async Task<IActionResult> OnPostAsync()
    {
        var input = Form.ToInput((await AskAsync(new GetContact(Id))).Details);
        var question = new Question(Phrase.Of("This changes fees or who is asked for them"), Phrase.Of("Save"));
        return input.Failed
            ? Refuse(input.Errors)
            : await ConfirmAsync(question, new SaveContact(Id, input.Value, Version), $"/contacts/{Id}", Phrase.Of("Saved."));
    }
}
