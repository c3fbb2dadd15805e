namespace Mila.MembershipFees.FeeTypes.Domain;

/// <summary>Puts the regulation into plain sentences.</summary>
internal sealed class RuleWords(IReadOnlyList<FeeType> types, IReadOnlyList<GroupName> groups)
{
    /// <summary>A sentence for each option that is not at its default.</summary>
    public IEnumerable<Phrase> OptionsOf(FeeTypeDefinition type) => WhoPays(type).Concat(WhenDue(type)).Concat(PartYears(type.Options));

    public IEnumerable<Phrase> Of(CeilingDefinition ceiling)
    {
        var names = types.Where(type => ceiling.FeeTypeIds.Contains(type.Id)).Select(type => Phrase.Verbatim(type.Name));
        yield return Phrase.Of("A household pays {0:C} a year at most for: {1}.", ceiling.Amount, Phrase.Join(", ", names));
        if (ceiling.ChildrenUntil is { } age)
        {
            yield return Phrase.Of("From the age of {0} a child no longer counts, and pays in full.", age);
        }
    }

    private static IEnumerable<Phrase> WhenDue(FeeTypeDefinition type)
    {
        var options = type.Options;
        if (options.YearStarts != 1)
        {
            yield return Phrase.Of("The fee year begins in {0}.", PriceWords.MonthName(options.YearStarts));
        }

        if (options is { DueMonth: 1, DueDay: 1 })
        {
            yield break;
        }

        var month = new DateOnly(2001, options.YearStarts, 1).AddMonths(options.DueMonth - 1);
        yield return type.Interval switch
        {
            Interval.Yearly => Phrase.Of(
                "It is due on {0:M}.", month.AddDays(Math.Min(options.DueDay, DateTime.DaysInMonth(month.Year, month.Month)) - 1)),
            Interval.Monthly => Phrase.Of("It is due on day {0} of the month.", options.DueDay),
            _ =>
                Phrase.Of(
                    "It is due on day {0} of month {1} of each cycle.", options.DueDay, Math.Min(options.DueMonth, (int)type.Interval)),
        };
    }

    private static IEnumerable<Phrase> PartYears(FeeOptions options)
    {
        if (options.Proration == Proration.Months)
        {
            yield return Phrase.Of("Who begins later pays only from that month on.");
        }

        if (options.ProrateExit)
        {
            yield return Phrase.Of("Who leaves earlier pays only up to that month.");
        }

        if (options.FreeFromMonth is { } month)
        {
            yield return Phrase.Of("Who begins in {0} or later pays nothing for that fee year.", PriceWords.MonthName(month));
        }

        if (options.AdmissionFee is { } admission)
        {
            yield return Phrase.Of("Admission costs {0:C} once.", admission);
        }
    }

    private IEnumerable<Phrase> WhoPays(FeeTypeDefinition type)
    {
        var options = type.Options;
        if (groups.FirstOrDefault(group => group.Id == options.GroupId) is { } group)
        {
            yield return Phrase.Of("Everyone in the group “{0}” pays it.", group.Name);
        }

        if (options.OwnAmount)
        {
            yield return Phrase.Of("Members may choose to pay more.");
        }

        foreach (var (index, amount) in options.FurtherAmounts.Index())
        {
            yield return index == options.FurtherAmounts.Length - 1
                ? Phrase.Of("From person {0} of a household on, each pays {1:C}.", index + 2, amount)
                : Phrase.Of("Person {0} of a household pays {1:C}.", index + 2, amount);
        }

        var successor = types.FirstOrDefault(other => other.Id == type.SuccessorId)?.Name;
        if (type.SuccessorAge is { } age)
        {
            yield return Phrase.Of("From the age of {0}, “{1}” applies instead.", age, successor);
        }

        if (options.SuccessorAfter is { } years)
        {
            yield return Phrase.Count(
                years, "After {0} fee year, “{1}” applies instead.", "After {0} fee years, “{1}” applies instead.", successor);
        }
    }
}
