using Mila.Membership.Register.Domain;

namespace Mila.Membership.Statistics.Domain;

/// <param name="Gender">As the club spells it.</param>
/// <param name="Federations">That of each of their groups that has one.</param>
internal sealed record ReportedMember(Guid Id, string Name, DateOnly? BornOn, string? Gender, IReadOnlyList<string> Federations);

/// <param name="Federation">Null in part A.</param>
internal sealed record ReportRow(string? Federation, int BirthYear, int Male, int Female, int Diverse, int NotStated)
{
    public int Total => Male + Female + Diverse + NotStated;
}

internal sealed record ReportGap(IReadOnlyList<ReportedMember> Members, Phrase Text);

/// <summary>The yearly report. Part A counts each member once, and part B once for each of their federations.</summary>
/// <param name="WithoutBirthYear">In neither part, since every row is a year's.</param>
/// <param name="WithoutFederation">In part A alone.</param>
/// <param name="WithUnreadableGender">Counted as not stated.</param>
/// <param name="BornLater">They have no join date, and so count on any day, as they do in the census.</param>
internal sealed record AssociationReport(
    IReadOnlyList<ReportRow> Rows,
    IReadOnlyList<ReportedMember> WithoutBirthYear,
    IReadOnlyList<ReportedMember> WithoutFederation,
    IReadOnlyList<ReportedMember> WithUnreadableGender,
    IReadOnlyList<ReportedMember> BornLater)
{
    /// <summary>What the club has to know before it hands the report in.</summary>
    public IEnumerable<ReportGap> Gaps => new ReportGap[]
    {
        new(WithoutBirthYear, Phrase.Count(
            WithoutBirthYear.Count,
            "{0} member has no birth date, and is missing from the report",
            "{0} members have no birth date, and are missing from the report")),
        new(WithoutFederation, Phrase.Count(
            WithoutFederation.Count,
            "{0} member is in no group with a federation, and counts only in part A",
            "{0} members are in no group with a federation, and count only in part A")),
        new(WithUnreadableGender, Phrase.Count(
            WithUnreadableGender.Count,
            "{0} member has a gender that Mila cannot read, and counts as “not stated”",
            "{0} members have a gender that Mila cannot read, and count as “not stated”")),
        new(BornLater, Phrase.Count(
            BornLater.Count,
            "{0} member is counted, but was born after that day",
            "{0} members are counted, but were born after that day")),
    }.Where(gap => gap.Members.Count > 0);

    /// <param name="defaultFederation">For those who are in no group with one; null if the club has named none.</param>
    public static AssociationReport Of(IReadOnlyList<ReportedMember> members, DateOnly day, string? defaultFederation)
    {
        var counted = members.Where(member => member.BornOn is not null).ToList();
        var byFederation = counted
            .SelectMany(member => member.Federations.DefaultIfEmpty(defaultFederation).Distinct(), (member, number) => (member, number))
            .ToLookup(each => each.number, each => each.member);
        var partB = byFederation.Where(federation => federation.Key is not null)
            .OrderBy(federation => federation.Key!.Length)
            .ThenBy(federation => federation.Key, StringComparer.Ordinal)
            .SelectMany(federation => RowsOf(federation.Key, federation));
        return new(
            [.. RowsOf(null, counted), .. partB],
            [.. members.Where(member => member.BornOn is null)],
            [.. byFederation[null]],
            counted.FindAll(member => member.Gender is not null && GenderSpellings.Read(member.Gender) is null),
            counted.FindAll(member => member.BornOn > day));
    }

    private static IEnumerable<ReportRow> RowsOf(string? federation, IEnumerable<ReportedMember> members) =>
        from member in members
        group GenderSpellings.Read(member.Gender ?? "") ?? StatedGender.NotStated by member.BornOn!.Value.Year into year
        orderby year.Key
        select new ReportRow(
            federation,
            year.Key,
            year.Count(gender => gender == StatedGender.Male),
            year.Count(gender => gender == StatedGender.Female),
            year.Count(gender => gender == StatedGender.Diverse),
            year.Count(gender => gender == StatedGender.NotStated));
}
