using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Statistics.Application;

/// <summary>Active members' birthdays from today on and up to their exit, soonest first.</summary>
internal sealed record ListBirthdays(int Days, int AtMost) : IQuery<IReadOnlyList<Occasion>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

/// <summary>Active members who reach a round number of years in the club in that year and before they leave, most years first.</summary>
internal sealed record ListJubilees(int Year, int AtMost) : IQuery<IReadOnlyList<Occasion>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

internal sealed record Occasion(Guid MemberId, string Name, DateOnly Day, int Years);

internal sealed class ListOccasionsHandler(MemberAccess access, Definitions definitions, ClubClock clock)
    : IHandler<ListBirthdays, IReadOnlyList<Occasion>>, IHandler<ListJubilees, IReadOnlyList<Occasion>>
{
    private static readonly int[] JubileeYears = [10, 25, 40, 50, 60, 70, 75, 80];

    public async Task<Result<IReadOnlyList<Occasion>>> Handle(ListBirthdays request, CancellationToken cancellationToken)
    {
        var fields = await definitions.VisibleFieldsAsync(cancellationToken);
        var fieldId = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate)?.Id;

        // The dates of birth that fall on the coming days are few enough to look up in the index.
        var dayOf = Enumerable.Range(0, fieldId is null ? 0 : request.Days).Select(clock.Today.AddDays)
            .SelectMany(BirthsCelebratedOn, (day, born) => (Born: (long)born.DayNumber, Day: day))
            .DistinctBy(birth => birth.Born).ToDictionary();
        var births = dayOf.Keys.ToArray();
        var candidates = await access.InScopeOf(request.Permission).CustomValues
            .Where(value => value.FieldId == fieldId && value.Number != null && births.Contains(value.Number.Value))
            .Select(value => new { value.MemberId, Born = value.Number!.Value }).ToListAsync(cancellationToken);

        List<Occasion> birthdays = [];
        var soonestFirst = candidates.OrderBy(each => dayOf[each.Born]).ThenBy(each => each.MemberId);
        foreach (var chunk in soonestFirst.Chunk(Math.Max(request.AtMost, 50)).TakeWhile(_ => birthdays.Count < request.AtMost))
        {
            var ids = Array.ConvertAll(chunk, each => each.MemberId);
            var active = await AsCelebrants(Active(request).Where(member => ids.Contains(member.Id)))
                .ToDictionaryAsync(member => member.Id, cancellationToken);
            birthdays.AddRange(chunk
                .Where(each => active.TryGetValue(each.MemberId, out var member) && member.StaysUntil(dayOf[each.Born]))
                .Select(each => active[each.MemberId].On(dayOf[each.Born], since: DateOnly.FromDayNumber((int)each.Born))));
        }

        return birthdays.Take(request.AtMost).ToList();
    }

    public async Task<Result<IReadOnlyList<Occasion>>> Handle(ListJubilees request, CancellationToken cancellationToken)
    {
        // A range for each year, since no index knows the year of a date.
        var found = await JubileeYears.Select(years => (Years: years, From: new DateOnly(Math.Clamp(request.Year - years, 1, 9998), 1, 1)))
            .Select(year => (year.Years, year.From, Before: year.From.AddYears(1)))
            .Select(year => Active(request).Where(member => member.JoinDate >= year.From && member.JoinDate < year.Before)
                .Where(member => member.ExitDate == null || member.ExitDate >= member.JoinDate!.Value.AddYears(year.Years))
                .OrderBy(member => member.JoinDate).ThenBy(member => member.Id).Take(request.AtMost))
            .Select(AsCelebrants).Aggregate(Queryable.Concat).ToListAsync(cancellationToken);
        return found.OrderBy(member => member.JoinDate).ThenBy(member => member.Id).Take(request.AtMost)
            .Select(member => member.JubileeIn(request.Year)).ToList();
    }

    private static IQueryable<Celebrant> AsCelebrants(IQueryable<Member> members) => members.Select(member => new Celebrant
    {
        Id = member.Id,
        FirstName = member.FirstName,
        LastName = member.LastName,
        Email = member.Email,
        JoinDate = member.JoinDate,
        ExitDate = member.ExitDate,
    });

    // Someone born on 29 February celebrates on the 28th in other years.
    private static IEnumerable<DateOnly> BirthsCelebratedOn(DateOnly day) => Enumerable.Range(day.Year - 120, 120)
        .SelectMany(year => new[] { day.AddYears(year - day.Year), day.AddYears(year - day.Year).AddDays(1) })
        .Where(born => born.Year < day.Year && born.AddYears(day.Year - born.Year) == day);

    private IQueryable<Member> Active(IUseCase request) =>
        access.InScopeOf(request.Permission).Members.Matching(new ActiveMembers(clock.Today));

    private sealed class Celebrant
    {
        public Guid Id { get; init; }

        public string? FirstName { get; init; }

        public string? LastName { get; init; }

        public string? Email { get; init; }

        public DateOnly? JoinDate { get; init; }

        public DateOnly? ExitDate { get; init; }

        public bool StaysUntil(DateOnly day) => ActiveRule.IsActiveOn(day, ExitDate);

        public Occasion On(DateOnly day, DateOnly since) =>
            new(Id, MemberData.NameOf(FirstName, LastName, Email), day, day.Year - since.Year);

        public Occasion JubileeIn(int year) => On(JoinDate!.Value.AddYears(year - JoinDate.Value.Year), JoinDate.Value);
    }
}
