using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Identities;
using Mila.Accounts.Domain;
using Mila.Accounts.Ways;

namespace Mila.Accounts.Pages.SignInSetup;

internal sealed class OpenIdModel(SignInWays ways, OpenIdSettings own) : SetupPage
{
    public Uri Callback => ways.CallbackOf(OpenIdWay.Name);

    public Phrase? GroupsAdvice { get; private set; }

    public async Task<IActionResult> OnPostAsync(bool test) => await SendAsync(Posted(own.Settings)) switch
    {
        { Failed: true } refused => Refuse(refused.Errors),
        _ when test => await SubmitAsync(new TestOpenId(), Request.Path, Phrase.Of("Saved. The provider answers and knows this client.")),
        _ => Done(Request.Path, Phrase.Of("The settings are saved.")),
    };

    protected override async Task LoadAsync() => GroupsAdvice = await AskAsync(new GetGroupsClaimAdvice());
}
