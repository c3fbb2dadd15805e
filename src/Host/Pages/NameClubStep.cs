using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Host.Pages;

/// <summary>The set-up page has done it, unless the first admin was made by a command.</summary>
internal sealed class NameClubStep(ISettings settings) : IFirstStep
{
    public Permission Permission => SettingsPermissions.Manage;

    public Task<FirstStep?> DescribeAsync(CancellationToken cancellation) => Task.FromResult<FirstStep?>(new(
        10,
        Phrase.Of("Name the club"),
        Phrase.Of("Its name stands on letters and direct debits."),
        "/settings",
        settings.Get(ClubSettings.Name).Length > 0));
}
