using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.SecondFactors;

namespace Mila.Accounts.Pages.Entrance;

/// <summary>A page on the way in that shows <c>_UsePasskey</c>.</summary>
internal abstract class PasskeyEntrancePage : EntrancePage
{
    protected virtual string? SecondStep => null;

    public async Task<IActionResult> OnPostChallengeAsync() => new JsonResult(await AskAsync(new ChallengePasskey(SecondStep)));

    public Task<IActionResult> OnPostPasskeyAsync(string? challenge, string? answer) =>
        EnterAsync(new CheckPasskey(SecondStep, challenge, answer));
}
