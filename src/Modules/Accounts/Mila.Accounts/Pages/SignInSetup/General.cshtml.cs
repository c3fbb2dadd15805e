using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Domain;
using Mila.Accounts.Ways;

namespace Mila.Accounts.Pages.SignInSetup;

internal sealed class GeneralModel(SignInWays ways, SignInSettings own) : SetupPage
{
    public bool IsOffered(string key) => ways.Offered.Any(way => way.Key == key);

    public Task<IActionResult> OnPostAsync() => SubmitAsync(Posted(own.Settings), Request.Path, Phrase.Of("The settings are saved."));
}
