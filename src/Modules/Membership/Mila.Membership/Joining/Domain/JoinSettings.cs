using Mila.SharedKernel.Settings;

namespace Mila.Membership.Joining.Domain;

internal sealed class JoinSettings : ISettingSource
{
    public const int MaxTextLength = 10_000;

    public static Setting<bool> Enabled { get; } = SettingOf.Flag("join.enabled", false).Labelled(Phrase.Of("Take join requests online"));

    /// <summary>What the form asks beyond name and e-mail address, which it always requires.</summary>
    public static Setting<string[]> Fields { get; } =
        Names("join.fields", ["street", "house_number", "postal_code", "city"]).Labelled(Phrase.Of("Optional fields of the join form"));

    public static Setting<string[]> RequiredFields { get; } =
        Names("join.required_fields", []).Labelled(Phrase.Of("Required fields of the join form"));

    public static Setting<string> Introduction { get; } =
        SettingOf.Lines("join.introduction", MaxTextLength).Labelled(Phrase.Of("Text above the form"));

    public static Setting<string> PrivacyText { get; } =
        SettingOf.Lines("join.privacy_text", MaxTextLength).Labelled(Phrase.Of("Privacy notice"));

    /// <summary>The ids of the groups that applicants may choose.</summary>
    public static Setting<string[]> Groups { get; } = Names("join.groups", []).Labelled(Phrase.Of("Departments on offer"));

    public static Setting<bool> Family { get; } =
        SettingOf.Flag("join.family", false).Labelled(Phrase.Of("Let a family apply together"));

    public static Setting<bool> AlwaysShowCosts { get; } =
        SettingOf.Flag("join.always_show_costs", false).Labelled(Phrase.Of("Always show what the first year costs"));

    public IEnumerable<Setting> Settings => [Enabled, Fields, RequiredFields, Introduction, PrivacyText, Groups, Family, AlwaysShowCosts];

    // An empty value would return to the default, so no names at all are spelled "none".
    public static string Write(IEnumerable<string> names) => string.Join(',', names.DefaultIfEmpty("none"));

    private static Setting<string[]> Names(string key, string[] fallback) =>
        new(key, fallback, text => text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries), Write);
}
