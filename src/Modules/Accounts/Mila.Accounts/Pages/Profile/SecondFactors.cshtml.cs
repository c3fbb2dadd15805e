using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.SecondFactors;
using Mila.Accounts.Infrastructure;
using QRCoder;

namespace Mila.Accounts.Pages.Profile;

internal sealed class SecondFactorsModel : ProfilePage
{
    /// <summary>The key on offer. It stays the same after a mistyped code, since the app has it by then.</summary>
    [BindProperty]
    public string? Key { get; set; }

    public IReadOnlyList<string> RecoveryCodes { get; private set; } = [];

    public string QrCode
    {
        get
        {
            var address = $"otpauth://totp/Mila:{Uri.EscapeDataString(Me.Account.Email)}?secret={Key}&issuer=Mila";
            return $"data:image/png;base64,{Convert.ToBase64String(PngByteQRCodeHelper.GetQRCode(address, QRCodeGenerator.ECCLevel.M, 8))}";
        }
    }

    public Task<IActionResult> OnPostAppAsync(string? code) => SubmitAsync(new SetUpAuthenticatorApp(Key, code), Show);

    public async Task<IActionResult> OnPostChallengeAsync() => new JsonResult(await AskAsync(new ChallengeNewPasskey()));

    public Task<IActionResult> OnPostPasskeyAsync(string? name, string? challenge, string? answer) =>
        SubmitAsync(new AddPasskey(name, challenge, answer), Show);

    public Task<IActionResult> OnPostRecoveryCodesAsync() => SubmitAsync(new RenewRecoveryCodes(), Show);

    public Task<IActionResult> OnPostRemoveAsync(Guid? id) => ConfirmAsync(
        new(Phrase.Of("Remove this second factor?"), Phrase.Of("Remove")) { IsDestructive = true },
        new RemoveSecondFactor(id),
        Request.Path,
        Phrase.Of("Saved."));

    protected override Task LoadAsync()
    {
        Key = OneTimeCodes.IsKey(Key) ? Key : OneTimeCodes.NewKey();
        return base.LoadAsync();
    }

    private IActionResult Show(IReadOnlyList<string> recoveryCodes)
    {
        RecoveryCodes = recoveryCodes;
        return recoveryCodes.Count > 0 ? Page() : Done(Request.Path, Phrase.Of("Saved."));
    }
}
