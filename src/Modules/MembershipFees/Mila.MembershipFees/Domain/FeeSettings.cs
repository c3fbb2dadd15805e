using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Domain;

internal sealed class FeeSettings : ISettingSource
{
    public static Setting<bool> IncludeJoiningCycle { get; } = SettingOf.Flag("fees.include_joining_cycle", true);

    public static Setting<DateOnly?> BillingStart { get; } = SettingOf.Date("fees.billing_start");

    public static Setting<Guid?> DefaultType { get; } =
        new(
            "fees.default_type",
            null,
            text => Guid.TryParse(text, out var id) ? Result.Of<Guid?>(id) : FeeErrors.UnknownType(text),
            id => $"{id}");

    public IEnumerable<Setting> Settings => [IncludeJoiningCycle, BillingStart, DefaultType];
}
