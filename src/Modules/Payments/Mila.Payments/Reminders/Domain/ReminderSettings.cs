using Mila.SharedKernel.Settings;

namespace Mila.Payments.Reminders.Domain;

internal sealed class ReminderSettings : ISettingSource
{
    public bool AreAboutMoney => true;

    public IEnumerable<Setting> Settings =>
        [.. ReminderLevel.All.Select(level => level.OwnText), .. ReminderLevel.All.Select(level => level.Charge)];
}
