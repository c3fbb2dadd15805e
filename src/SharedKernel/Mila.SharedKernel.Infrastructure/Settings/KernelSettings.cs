using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Infrastructure.Settings;

internal sealed class KernelSettings : ISettingSource
{
    public IEnumerable<Setting> Settings => ClubSettings.All;
}
