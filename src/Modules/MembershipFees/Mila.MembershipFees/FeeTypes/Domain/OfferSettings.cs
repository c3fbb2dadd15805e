using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.FeeTypes.Domain;

internal sealed class OfferSettings : ISettingSource
{
    /// <summary>Ids with commas between them.</summary>
    public static Setting<string> OfferedTypes { get; } =
        SettingOf.Line("fees.offered_types", 10_000).Labelled(Phrase.Of("Fee types on offer"));

    public IEnumerable<Setting> Settings => [OfferedTypes];
}
