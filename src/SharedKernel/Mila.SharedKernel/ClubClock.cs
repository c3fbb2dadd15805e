using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel;

/// <summary>The time, and the date in the club's time zone.</summary>
public sealed class ClubClock(TimeProvider time, ISettings settings)
{
    public DateTimeOffset Now => time.GetUtcNow();

    public DateOnly Today => DateOnly.FromDateTime(Local(Now));

    public DateTime Local(DateTimeOffset instant) => TimeZoneInfo.ConvertTime(instant, settings.Get(ClubSettings.TimeZone)).DateTime;
}
