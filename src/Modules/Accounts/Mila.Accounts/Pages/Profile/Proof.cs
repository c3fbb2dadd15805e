using MediatR;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Infrastructure;

namespace Mila.Accounts.Pages.Profile;

/// <summary>Keeps someone who finds a signed-in browser from making themselves a lasting way in.</summary>
internal static class Proof
{
    public const string Path = "/profile/confirm";

    public static async Task<OwedProof> OwedProofAsync(this HttpContext context)
    {
        var question = new GetOwedProof(await SignInCookie.TokenHashOfAsync(context));
        return (await context.RequestServices.GetRequiredService<ISender>().Send(question, context.RequestAborted)).Value;
    }

    /// <summary>Makes the change, or asks for the proof and then leads back to the page.</summary>
    public static async Task<IActionResult> WithProofAsync(this HttpContext context, Func<Task<IActionResult>> change) =>
        await context.OwedProofAsync() == OwedProof.None ? await change() : Ask(context.Request.Path);

    public static LocalRedirectResult Ask(string returnUrl) => new(UrlFor(returnUrl));

    public static string UrlFor(string returnUrl) => $"{Path}?return_url={Uri.EscapeDataString(returnUrl)}";
}

/// <summary>What <c>_Proof</c> shows.</summary>
internal sealed record ProofForm(OwedProof Owed, string ReturnUrl);
