using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Mila.Authorization.Application;
using Mila.Authorization.Application.FirstAdmin;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Authorization.Pages;

internal sealed class SetupModel(ISettings settings) : MilaPage
{
    public override Permission Permission => RolePermissions.SetUp;

    [BindProperty]
    public Form Input { get; set; } = null!;

    private string? Token => Request.Query["token"];

    public async Task<IActionResult> OnGetAsync()
    {
        Input = new(settings.Get(ClubSettings.Name), null, null, null);
        return await AskAsync(new HasAdmin()) ? Done("/sign-in", Phrase.Of("Mila is already set up.")) : Page();
    }

    public async Task<IActionResult> OnPostAsync()
    {
        var admin = await SendAsync(new SetUpClub(Token, Input.ClubName, Input.Email, new(Input.Password, Input.RepeatedPassword)));
        if (admin.Failed)
        {
            return Refuse(admin.Errors);
        }

        await HttpContext.SignInAsync(admin.Value.ToPrincipal());
        return Done("/", Phrase.Of("Mila is set up, and you are signed in as its admin."));
    }

    protected override Task LoadAsync() => AskAsync(new CheckSetupLink(Token));

    internal sealed record Form(string? ClubName, string? Email, string? Password, string? RepeatedPassword);
}
