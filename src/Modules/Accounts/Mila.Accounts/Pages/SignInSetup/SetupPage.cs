using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.SignInSetup;

/// <summary>A form whose inputs are named by the keys of their settings.</summary>
internal abstract class SetupPage : MilaPage
{
    public override Permission Permission => SettingsPermissions.Manage;

    protected ChangeSettings Posted(IEnumerable<Setting> settings) =>
        SettingsFromForm([.. settings.Select(setting => (setting, Typed(setting) ?? Unsent(setting)))]);

    public string? Typed(Setting setting) => IsFormPosted ? Request.Form[setting.Key].FirstOrDefault() : null;

    public SettingInput Input(Setting setting, string? hint = null) => new(setting, Typed(setting), hint);

    // A browser does not send a box that is not ticked.
    private static string? Unsent(Setting setting) => setting is Setting<bool> ? "false" : null;
}

internal sealed record SettingInput(Setting Setting, string? Typed, string? Hint);
