using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Statistics.Application;

/// <summary>Members by birth year and gender on a day, as German sports associations ask for each January.</summary>
/// <param name="GroupId">Null counts the whole club.</param>
internal sealed record GetCensus(DateOnly Day, Guid? GroupId = null) : IQuery<Census>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

/// <summary>A null year or gender stands for members of whom it is not known.</summary>
internal sealed record Census(CustomField? BirthField, CustomField? GenderField, IReadOnlyList<CensusCell> Cells)
{
    public IEnumerable<int?> Years => Cells.Select(cell => cell.BirthYear).Distinct().OrderDescending();

    public IReadOnlyList<string?> Genders =>
        [
            .. (GenderField?.Choices ?? []).Union(
                Cells.Select(cell => cell.Gender).OrderBy(gender => gender is null).ThenBy(gender => gender)),
        ];

    /// <summary>Such as “m” and “männlich”, which are counted apart.</summary>
    public bool SpellsAGenderTwice =>
        Genders.OfType<string>().Select(GenderSpellings.Read).OfType<StatedGender>().CountBy(each => each).Any(same => same.Value > 1);

    public int Count(Func<CensusCell, bool> match) => Cells.Where(match).Sum(cell => cell.Count);
}

internal sealed record CensusCell(int? BirthYear, string? Gender, int Count);

internal sealed class GetCensusHandler(MemberAccess access, Definitions definitions) : IHandler<GetCensus, Census>
{
    public async Task<Result<Census>> Handle(GetCensus request, CancellationToken cancellationToken)
    {
        var fields = await definitions.VisibleFieldsAsync(cancellationToken);
        var birth = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate);
        var gender = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.Gender);
        var (birthId, genderId) = (birth?.Id, gender?.Id);
        var inScope = access.InScopeOf(request.Permission);
        var members = inScope.Members.Matching(new MembersOnDay(request.Day, inScope.PastMemberships));
        if (request.GroupId is { } groupId)
        {
            members = members.Matching(new MembersOfGroup(groupId, request.Day));
        }

        var cells = await (
            from member in members
            from born in member.Values.Where(value => value.FieldId == birthId).DefaultIfEmpty()
            from stated in member.Values.Where(value => value.FieldId == genderId).DefaultIfEmpty()
            group member by new { Year = (string?)born.Text.Substring(0, 4), Gender = (string?)stated.Text } into cell
            select new { cell.Key.Year, cell.Key.Gender, Count = cell.Count() }).ToListAsync(cancellationToken);
        return new Census(
            birth,
            gender,
            [.. cells.Select(cell => new CensusCell(int.TryParse(cell.Year, out var year) ? year : null, cell.Gender, cell.Count))]);
    }
}
