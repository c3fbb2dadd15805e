using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;
using Mila.SharedKernel.Web.TagHelpers;

namespace Mila.Modules.Tests.Host;

public sealed class MenuTests : ClubTest
{
    [Fact]
    public async Task Every_icon_of_a_menu_exists()
    {
        await using var scope = (await Club.ServeAsync()).Services.CreateScopeFor(Actor.Console);
        await scope.ServiceProvider.GetRequiredService<SettingsStore>().LoadAsync(default);

        List<string> icons =
        [
            .. scope.ServiceProvider.GetServices<IMenuSource>().SelectMany(source => source.Items).Select(item => item.Icon),
            .. scope.ServiceProvider.GetServices<ISelectionAction>().Select(source => source.Action.Icon),
        ];

        Assert.NotEmpty(icons);
        Assert.All(icons, icon => Assert.Contains(" d=\"", IconTagHelper.Svg(icon).Value));
        Assert.Throws<KeyNotFoundException>(() => IconTagHelper.Svg("no-such-icon"));
    }
}
