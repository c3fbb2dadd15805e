using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.FeeTypes.Domain;

internal sealed class FeeSettings : ISettingSource
{
    public static Setting<bool> IncludeJoiningCycle { get; } =
        SettingOf.Flag("fees.include_joining_cycle", true).Labelled(Phrase.Of("New members pay the cycle in which they join"));

    public static Setting<DateOnly?> BillingStart { get; } = SettingOf.Date("fees.billing_start").Labelled(Phrase.Of("Billing start"));

    public static Setting<Guid?> DefaultType { get; } =
        new Setting<Guid?>("fees.default_type", null, ParseTypeId, id => $"{id}").Labelled(Phrase.Of("Default for new members"));

    public IEnumerable<Setting> Settings => [IncludeJoiningCycle, BillingStart, DefaultType];

    private static Result<Guid?> ParseTypeId(string text) =>
        Guid.TryParse(text, out var id) ? Result.Of<Guid?>(id) : FeeTypeErrors.Unknown(text);
}
