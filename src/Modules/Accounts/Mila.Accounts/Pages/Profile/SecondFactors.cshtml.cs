using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Application.SecondFactors;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Settings;
using QRCoder;

namespace Mila.Accounts.Pages.Profile;

internal sealed class SecondFactorsModel(ISettings settings) : ProfilePage
{
    public const string Path = "/profile/second-factor";

    private const string CodesKey = "recovery codes";

    /// <summary>The key on offer. It stays the same after a mistyped code, since the app has it by then.</summary>
    [BindProperty]
    public string? Key { get; set; }

    public IReadOnlyList<string> RecoveryCodes { get; private set; } = [];

    public OwedProof Owed { get; private set; }

    public bool IsRequired => SignInSettings.RequiresSecondFactorOf(Actor, settings);

    public string QrCode
    {
        get
        {
            var address = $"otpauth://totp/Mila:{Uri.EscapeDataString(Me.Account.Email)}?secret={Key}&issuer=Mila";
            return $"data:image/png;base64,{Convert.ToBase64String(PngByteQRCodeHelper.GetQRCode(address, QRCodeGenerator.ECCLevel.M, 8))}";
        }
    }

    public Task<IActionResult> OnPostAppAsync(string? code) =>
        HttpContext.WithProofAsync(() => SubmitAsync(new SetUpAuthenticatorApp(Key, code), Show));

    public Task<IActionResult> OnPostChallengeAsync() =>
        HttpContext.WithProofAsync(async () => new JsonResult(await AskAsync(new ChallengeNewPasskey())));

    public Task<IActionResult> OnPostPasskeyAsync(string? name, string? challenge, string? answer) =>
        HttpContext.WithProofAsync(() => SubmitAsync(new AddPasskey(name, challenge, answer), Show));

    public Task<IActionResult> OnPostRecoveryCodesAsync(string? stamp) => HttpContext.WithProofAsync(() => ConfirmAsync(
        new(Phrase.Of("Replace your recovery codes?"), Phrase.Of("Replace them"), Phrase.Of("The present ones stop working."))
        {
            IsDestructive = true,
        },
        new RenewRecoveryCodes(stamp),
        Show));

    public Task<IActionResult> OnPostRemoveAsync(Guid? id) => HttpContext.WithProofAsync(() => ConfirmAsync(
        new(
            Phrase.Of("Remove this second factor?"),
            Phrase.Of("Remove"),
            IsRequired ? Phrase.Of("If it is your last, you can do nothing else until you have set up a new one.") : null)
        {
            IsDestructive = true,
        },
        new RemoveSecondFactor(id),
        Request.Path,
        Phrase.Of("Saved.")));

    protected override async Task LoadAsync()
    {
        Key = OneTimeCodes.IsKey(Key) ? Key : OneTimeCodes.NewKey();
        RecoveryCodes = (TempData[CodesKey] as string)?.Split(' ') ?? [];
        Owed = await HttpContext.OwedProofAsync();
        await base.LoadAsync();
    }

    // Shown after a redirect, so that a reload sends no form again.
    private LocalRedirectResult Show(IReadOnlyList<string> recoveryCodes)
    {
        if (recoveryCodes.Count == 0)
        {
            return Done(Path, Phrase.Of("Saved."));
        }

        TempData[CodesKey] = string.Join(' ', recoveryCodes);
        return LocalRedirect(Path);
    }
}
