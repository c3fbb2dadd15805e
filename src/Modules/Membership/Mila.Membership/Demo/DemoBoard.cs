using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Membership.Demo;

/// <summary>The demo's head leads the largest group, and one member has given notice.</summary>
internal sealed class DemoBoard(MemberAccess access, ISender sender) : IDemoData
{
    public int Order => 26;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var largest = (await sender.Send(new ListGroups(), cancellation)).Value.MaxBy(group => group.MemberCount);
        if (largest is not null && (await sender.Send(new FindUser("abteilungsleitung@demo.example"), cancellation)).Value is { } head)
        {
            (await sender.Send(new SetLedGroups(head.Id, [largest.Id]), cancellation)).ThrowIfFailed();
        }

        var rule = new ChangeSettings((NoticeSettings.Target, NoticeTarget.HalfYear.WireName()), (NoticeSettings.Length, "1"));
        (await sender.Send(rule, cancellation)).ThrowIfFailed();
        var staying = access.ReadAllMembers().Members.Where(member => member.ExitDate == null && member.UserId == null);
        if (await staying.OrderByDescending(member => member.Id).FirstOrDefaultAsync(cancellation) is { } leaving)
        {
            (await sender.Send(new GiveNotice(leaving.Id, Reason: LeavingReason.Moved), cancellation)).ThrowIfFailed();
        }
    }
}
