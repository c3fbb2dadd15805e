using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.SecondFactors;

namespace Mila.Accounts.Pages.Entrance;

internal sealed class SecondFactorModel : PasskeyEntrancePage
{
    protected override string? SecondStep => StepCookie.SecondStep.Read(HttpContext);

    public Task<IActionResult> OnPostAsync(string? code) => EnterAsync(new CheckCode(SecondStep, code), CheckCode.Wrong);
}
