using Mila.SharedKernel.Settings;

namespace Mila.Membership.Leaving.Domain;

internal sealed class NoticeSettings : ISettingSource
{
    public static Setting<NoticeTarget> Target { get; } =
        SettingOf.Choice("members.notice_to", NoticeTarget.AnyDay).Labelled(Phrase.Of("A membership ends"));

    public static Setting<int?> Length { get; } = SettingOf.Number("members.notice_length", 0, 104).Labelled(Phrase.Of("Period of notice"));

    public static Setting<NoticeUnit> Unit { get; } =
        SettingOf.Choice("members.notice_unit", NoticeUnit.Months).Labelled(Phrase.Of("The period counts in"));

    public IEnumerable<Setting> Settings => [Target, Length, Unit];

    public static NoticeRule RuleIn(ISettings settings) => new(settings.Get(Target), settings.Get(Length) ?? 0, settings.Get(Unit));
}
