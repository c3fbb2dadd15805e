namespace Mila.Membership.Register.Domain;

/// <summary>A death ends the membership on its day, unless it had ended before.</summary>
internal static class DeathRule
{
    /// <param name="diedOn">Null takes the death back.</param>
    public static MemberData With(Member member, DateOnly? diedOn, DateOnly today)
    {
        var exitIfAlive = ExitIfAlive(member);
        return member.DataOn(today) with { DiedOn = diedOn, ExitDate = diedOn is { } day ? Dates.Earlier(day, exitIfAlive) : exitIfAlive };
    }

    public static DateOnly? ExitDateToKeep(Member before, MemberData after) => after.DiedOn is null ? null : ExitIfAlive(before);

    public static Error? FaultOf(MemberData data, DateOnly today)
    {
        if (data.DiedOn is not { } died)
        {
            return null;
        }

        if (died > today)
        {
            return Error.Invalid("died_on", "death_in_future", Phrase.Of("The date of death, {0:d}, lies in the future.", died));
        }

        if (data.ExitDate is null || data.ExitDate > died)
        {
            return Error.Invalid("exit_date", "exit_after_death", Phrase.Of(
                "This member died on {0:d}, so the membership cannot go on. If that is a mistake, take the death back on their page.",
                died));
        }

        return Dates.Implausible(died, "died_on");
    }

    private static DateOnly? ExitIfAlive(Member member) =>
        member.DiedOn is not null && member.ExitDate == member.DiedOn ? member.ExitDateBeforeDeath : member.ExitDate;
}
