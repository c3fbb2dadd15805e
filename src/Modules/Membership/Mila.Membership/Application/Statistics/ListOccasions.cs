using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Application.Members;
using Mila.Membership.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Application.Statistics;

/// <summary>Active members' birthdays from today on, soonest first.</summary>
internal sealed record ListBirthdays(int Days, int AtMost) : IQuery<IReadOnlyList<Occasion>>
{
    public Permission Permission => MemberPermissions.Survey;
}

/// <summary>Active members who reach a round number of years in the club in that year, most years first.</summary>
internal sealed record ListJubilees(int Year, int AtMost) : IQuery<IReadOnlyList<Occasion>>
{
    public Permission Permission => MemberPermissions.Survey;
}

internal sealed record Occasion(Guid MemberId, string Name, DateOnly Day, int Years);

internal sealed class ListOccasionsHandler(MembershipDbContext database, Definitions definitions, ClubClock clock)
    : IHandler<ListBirthdays, IReadOnlyList<Occasion>>, IHandler<ListJubilees, IReadOnlyList<Occasion>>
{
    private static readonly int[] JubileeYears = [10, 25, 40, 50, 60, 70, 75, 80];

    private IQueryable<Member> Active => database.Members.Matching(new ActiveMembers(clock.Today));

    public async Task<Result<IReadOnlyList<Occasion>>> Handle(ListBirthdays request, CancellationToken cancellationToken)
    {
        var field = (await definitions.FieldsAsync(cancellationToken)).FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate);
        List<Occasion> birthdays = [];

        // The dates of birth that fall on the coming days are few enough to look up in the index, a week at a time.
        foreach (
            var week in Enumerable
                .Range(0, field is null ? 0 : request.Days)
                .Select(clock.Today.AddDays)
                .Chunk(7)
                .TakeWhile(_ => birthdays.Count < request.AtMost)
        )
        {
            var dayOf = week.SelectMany(BirthsCelebratedOn, (day, born) => (Born: (long)born.DayNumber, Day: day)).ToDictionary();
            var births = dayOf.Keys.ToArray();
            var found = await (
                from value in database.CustomValues
                where value.FieldId == field!.Id && births.Contains(value.Number!.Value)
                join member in Active on value.MemberId equals member.Id
                orderby value.Text.Substring(5).CompareTo(clock.Today.ToString("MM-dd", CultureInfo.InvariantCulture))
                    < 0, value.Text.Substring(5), member.Id
                select new
                {
                    member.Id,
                    member.FirstName,
                    member.LastName,
                    member.Email,
                    Number = value.Number!.Value,
                }
            )
                .Take(request.AtMost - birthdays.Count)
                .ToListAsync(cancellationToken);
            birthdays.AddRange(found.Select(member => new Occasion(
                member.Id,
                MemberData.NameOf(member.FirstName, member.LastName, member.Email),
                dayOf[member.Number],
                dayOf[member.Number].Year - DateOnly.FromDayNumber((int)member.Number).Year)));
        }

        return birthdays;
    }

    public async Task<Result<IReadOnlyList<Occasion>>> Handle(ListJubilees request, CancellationToken cancellationToken)
    {
        var joinYears = Array.ConvertAll(JubileeYears, years => request.Year - years);
        var found = await Active
            .Where(member => joinYears.Contains(member.JoinDate!.Value.Year))
            .OrderBy(member => member.JoinDate)
            .ThenBy(member => member.Id)
            .Select(member => new
            {
                member.Id,
                member.FirstName,
                member.LastName,
                member.Email,
                Joined = member.JoinDate!.Value,
            })
            .Take(request.AtMost)
            .ToListAsync(cancellationToken);
        return found.ConvertAll(member => new Occasion(
            member.Id,
            MemberData.NameOf(member.FirstName, member.LastName, member.Email),
            member.Joined.AddYears(request.Year - member.Joined.Year),
            request.Year - member.Joined.Year));
    }

    // Someone born on 29 February celebrates on the 28th in other years.
    private static IEnumerable<DateOnly> BirthsCelebratedOn(DateOnly day) => Enumerable.Range(day.Year - 120, 120)
        .SelectMany(year => new[] { day.AddYears(year - day.Year), day.AddYears(year - day.Year).AddDays(1) })
        .Where(born => born.Year < day.Year && born.AddYears(day.Year - born.Year) == day);
}
