using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Offices.Application;
using Mila.Membership.Offices.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership.Demo;

/// <summary>A board of the longest-standing members, and an earlier chair who has been honoured.</summary>
internal sealed class DemoOffices(ISender sender, MemberAccess access, ClubClock clock) : IDemoData
{
    public int Order => 63;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var members = await access.InScopeOf(MemberPermissions.Read).Members.Where(member => member.ExitDate == null)
            .OrderBy(member => member.JoinDate)
            .ThenBy(member => member.Id)
            .Select(member => member.Id)
            .Take(4)
            .ToListAsync(cancellation);
        var elected = new DateOnly(clock.Today.Year - 1, 3, 15);
        (OfficeKind Kind, OfficeInput Input)[][] entries =
        [
            [
                (OfficeKind.Office, new("Vorsitz", elected.AddYears(-2), elected.AddDays(-1))),
                (OfficeKind.Honour, new("Ehrennadel in Gold", elected)),
            ],
            [(OfficeKind.Office, new("Vorsitz", elected))],
            [(OfficeKind.Office, new("Kassenführung", elected.AddYears(-2)))],
            [(OfficeKind.Office, new("Schriftführung", elected, elected.AddYears(3)))],
        ];
        foreach (var (member, own) in members.Zip(entries))
        {
            foreach (var (kind, input) in own)
            {
                await sender.Send(new SaveOffice(member, kind, input), cancellation);
            }
        }
    }
}
