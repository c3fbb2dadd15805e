using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Accounts.Pages.Entrance;

/// <summary>A page on the way in. Each hands the place that was asked for on to the next.</summary>
internal abstract class EntrancePage : MilaPage
{
    public override Permission Permission => AccountPermissions.SignIn;

    protected string Destination => ReturnUrl.LocalOr(Request.Query["return_url"], "/");

    protected string? Token => Request.Query["token"];

    public string WithDestination(string path) => WithDestination(path, Destination);

    protected static string WithDestination(string path, string destination) =>
        destination == "/" ? path : $"{path}?return_url={Uri.EscapeDataString(destination)}";

    /// <summary>Signs the user in, or asks for their second factor first.</summary>
    protected async Task<IActionResult> EnterAsync(Admission admission, string destination)
    {
        if (admission.SecondStep is { } secondStep)
        {
            StepCookie.SecondStep.Set(HttpContext, secondStep.Text);
            return LocalRedirect(WithDestination("/sign-in/second-factor", destination));
        }

        StepCookie.SecondStep.Clear(HttpContext);
        await HttpContext.SignInAsync(admission.User.ToPrincipal());
        if (Languages.All.FirstOrDefault(language => language.Name == admission.Language) is { } chosen)
        {
            ReaderLanguage.Remember(HttpContext, chosen);
        }

        return LocalRedirect(destination);
    }

    /// <param name="wrong">What to say if the command finds the proof wrong, which it tells by null.</param>
    protected async Task<IActionResult> EnterAsync(ICommand<Admission?> proof, Error wrong) => await SendAsync(proof) switch
    {
        { Failed: true } refused => Refuse(refused.Errors),
        { Value: { } admission } => await EnterAsync(admission, Destination),
        _ => Refuse(wrong),
    };

    protected async Task<IActionResult> EnterAsync(ICommand<Admission> proof)
    {
        var admission = await SendAsync(proof);
        return admission.Failed ? Refuse(admission.Errors) : await EnterAsync(admission.Value, Destination);
    }
}
