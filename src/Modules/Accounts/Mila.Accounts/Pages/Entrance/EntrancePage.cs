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
    protected async Task<IActionResult> EnterAsync(SignInProgress progress, string destination)
    {
        if (progress.SecondStep is { } secondStep)
        {
            StepCookie.SecondStep.Set(HttpContext, secondStep.Text);
            return LocalRedirect(WithDestination("/sign-in/second-factor", destination));
        }

        StepCookie.SecondStep.Clear(HttpContext);
        await HttpContext.SignInAsync(progress.User.ToPrincipal());
        if (Languages.All.FirstOrDefault(language => language.Name == progress.Language) is { } chosen)
        {
            ReaderLanguage.Remember(HttpContext, chosen);
        }

        return LocalRedirect(destination);
    }

    /// <param name="wrong">What to say if the command finds the proof wrong, which it tells by null.</param>
    protected async Task<IActionResult> EnterAsync(ICommand<SignInProgress?> proof, Error wrong) => await SendAsync(proof) switch
    {
        { Failed: true } refused => Refuse(refused.Errors),
        { Value: { } progress } => await EnterAsync(progress, Destination),
        _ => Refuse(wrong),
    };

    protected async Task<IActionResult> EnterAsync(ICommand<SignInProgress> proof)
    {
        var progress = await SendAsync(proof);
        return progress.Failed ? Refuse(progress.Errors) : await EnterAsync(progress.Value, Destination);
    }
}
