using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Contacts;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Contacts;

internal sealed class NewModel(ISettings settings) : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [BindProperty(Name = "")]
    public ContactForm Form { get; set; } = new();

    public void OnGet() => Form.Country = settings.Get(ClubSettings.Country);

    public async Task<IActionResult> OnPostAsync()
    {
        var input = Form.ToInput();
        return input.Failed
            ? Refuse(input.Errors)
            : await SubmitAsync(new SaveContact(null, input.Value), id => Done($"/contacts/{id}", Phrase.Of("Saved.")));
    }
}
