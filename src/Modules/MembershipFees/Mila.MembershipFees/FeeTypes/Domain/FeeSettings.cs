using System.Globalization;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.FeeTypes.Domain;

internal sealed class FeeSettings : ISettingSource
{
    public static Setting<bool> IncludeJoiningCycle { get; } =
        SettingOf.Flag("fees.include_joining_cycle", true).Labelled(Phrase.Of("New members pay the cycle in which they join"));

    public static Setting<DateOnly?> BillingStart { get; } = SettingOf.Date("fees.billing_start").Labelled(Phrase.Of("Billing start"));

    public static Setting<Guid?> DefaultType { get; } =
        new Setting<Guid?>("fees.default_type", null, ParseTypeId, id => $"{id}").Labelled(Phrase.Of("Default for new members"));

    public static Setting<AgeCounts> AgeCounts { get; } =
        SettingOf.Choice("fees.age_counts", Domain.AgeCounts.CycleStart).Labelled(Phrase.Of("A member’s age counts"));

    public static Setting<int> FirstDueAfterDays { get; } =
        new Setting<int>("fees.first_due_after_days", 0, ParseDays, days => days.ToString(CultureInfo.InvariantCulture))
            .Labelled(Phrase.Of("Days until a new member’s first fee is due"));

    /// <summary>With none named, the join form offers none, and staff may give a member any.</summary>
    public static Setting<IReadOnlyList<Interval>> Rhythms { get; } =
        new Setting<IReadOnlyList<Interval>>("fees.rhythms", [], ParseRhythms, all => string.Join(',', all.Select(each => each.WireName())))
            .Labelled(Phrase.Of("Members may pay"));

    public bool AreAboutMoney => true;

    public IEnumerable<Setting> Settings => [IncludeJoiningCycle, BillingStart, DefaultType, AgeCounts, FirstDueAfterDays, Rhythms];

    private static Result<Guid?> ParseTypeId(string text) =>
        Guid.TryParse(text, out var id) ? Result.Of<Guid?>(id) : FeeTypeErrors.Unknown(text);

    private static Result<int> ParseDays(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var days) && days is >= 0 and <= 365
            ? days
            : Error.Invalid(null, "out_of_range", Phrase.Of("“{0}” is not a whole number from {1} to {2}.", text, 0, 365));

    private static Result<IReadOnlyList<Interval>> ParseRhythms(string text)
    {
        var named = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(name => WireNames.Parse<Interval>(name))
            .ToList();
        if (named.Find(each => each.Failed) is { } unknown)
        {
            return unknown.Errors[0];
        }

        return Result.Of<IReadOnlyList<Interval>>([.. named.Select(each => each.Value).Distinct().Order()]);
    }
}
