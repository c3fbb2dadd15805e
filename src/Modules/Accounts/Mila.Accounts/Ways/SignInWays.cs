using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

/// <summary>The outside ways as the settings leave them.</summary>
internal sealed class SignInWays(IEnumerable<ISignInWay> ways, ISettings settings, BaseUrl baseUrl)
{
    public IReadOnlyList<ISignInWay> Offered =>
        [
            .. ways.Where(way => way.Label is not null && (way is OpenIdWay || !OpenIdSettings.IsOnlyWay(settings)))
                .OrderBy(way => way.Label),
        ];

    public Uri CallbackOf(string key) => new(baseUrl.Link($"/sign-in/with/{key}/callback"));
}
