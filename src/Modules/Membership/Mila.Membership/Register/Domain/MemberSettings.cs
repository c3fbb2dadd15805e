using Mila.SharedKernel.Settings;

namespace Mila.Membership.Register.Domain;

internal sealed class MemberSettings : ISettingSource
{
    public static Setting<EmailPolicy> EmailPolicy { get; } =
        SettingOf.Choice("members.email_policy", Domain.EmailPolicy.RequiredUnique).Labelled(Phrase.Of("E-mail rule"));

    /// <summary>The keys of the list's default columns, with commas between them. Custom fields have a switch of their own.</summary>
    public static Setting<string> FieldVisibility { get; } =
        SettingOf.Line("members.member_field_visibility", 1000).Labelled(Phrase.Of("Columns that the member list starts with"));

    public static Setting<bool> FutureJoinDates { get; } =
        SettingOf.Flag("members.future_join_dates", false).Labelled(Phrase.Of("Allow join dates up to a year ahead"));

    public IEnumerable<Setting> Settings => [EmailPolicy, FieldVisibility, FutureJoinDates];
}
