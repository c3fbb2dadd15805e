using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.Membership.Statistics.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Statistics.Application;

internal sealed record GetAssociationReport(DateOnly Day) : IQuery<AssociationReport>
{
    public Permission Permission => CensusPermissions.Report;
}

internal sealed record ExportAssociationReport(DateOnly Day) : IQuery<ExportedReport>
{
    public Permission Permission => CensusPermissions.Report;
}

/// <param name="Report">Its gaps are for whoever hands out the file to tell.</param>
internal sealed record ExportedReport(Download File, AssociationReport Report);

internal sealed class GetAssociationReportHandler(
    MembershipDbContext database, MemberAccess access, Definitions definitions, ISettings settings, Translator translator)
    : IHandler<GetAssociationReport, AssociationReport>, IHandler<ExportAssociationReport, ExportedReport>
{
    public async Task<Result<AssociationReport>> Handle(GetAssociationReport request, CancellationToken cancellationToken) =>
        await CountAsync(request.Day, cancellationToken);

    public async Task<Result<ExportedReport>> Handle(ExportAssociationReport request, CancellationToken cancellationToken)
    {
        var number = settings.Get(AssociationSettings.ClubNumber);
        if (number.Length == 0)
        {
            return Error.Invalid("club_number", "no_club_number", Phrase.Of(
                "The report needs the club’s number. Enter it under Statistics → Census → Report to the association."));
        }

        var report = await CountAsync(request.Day, cancellationToken);
        var content = DosbFile.Write(report, number, settings.Get(ClubSettings.Name), settings.Get(AssociationSettings.ContactPerson));
        var name = $"{translator["Census"]}-{request.Day:O}.xml".ToLowerInvariant();
        return new ExportedReport(Download.Of(name, "application/xml", content), report);
    }

    private async Task<AssociationReport> CountAsync(DateOnly day, CancellationToken cancellation)
    {
        var fields = await definitions.FieldsAsync(cancellation);
        var birthId = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate)?.Id;
        var genderId = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.Gender)?.Id;
        var inScope = access.InScopeOf(CensusPermissions.Report);
        var members = await (
            from member in inScope.Members.Matching(new MembersOnDay(day, inScope.PastMemberships))
            from born in member.Values.Where(value => value.FieldId == birthId).DefaultIfEmpty()
            from stated in member.Values.Where(value => value.FieldId == genderId).DefaultIfEmpty()
            orderby member.LastName, member.FirstName, member.Id
            select new
            {
                member.Id,
                member.FirstName,
                member.LastName,
                member.MemberNumber,
                Born = born.Number,
                Gender = (string?)stated.Text,
            }).ToListAsync(cancellation);
        var places = await (
            from link in inScope.GroupLinksOn(day)
            join federation in database.Set<GroupFederation>() on link.GroupId equals federation.GroupId
            select new { link.MemberId, federation.Number }).ToListAsync(cancellation);
        var federationsOf = places.ToLookup(place => place.MemberId, place => place.Number);
        var reported = members.ConvertAll(member => new ReportedMember(
            member.Id,
            MemberData.NameOf(member.FirstName, member.LastName, member.MemberNumber),
            member.Born is { } dayNumber ? DateOnly.FromDayNumber((int)dayNumber) : null,
            member.Gender,
            [.. federationsOf[member.Id]]));
        return AssociationReport.Of(reported, day, TypedText.Line(settings.Get(AssociationSettings.DefaultFederation)));
    }
}
