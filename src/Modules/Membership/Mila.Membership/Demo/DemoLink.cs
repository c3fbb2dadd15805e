using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Linking.Application;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership.Demo;

/// <summary>The demo's user with the role Mitglied is one of its members.</summary>
internal sealed class DemoLink(MemberAccess access, ISender sender) : IDemoData
{
    public int Order => 25;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var member = await access.ReadAllMembers().Members
            .OrderBy(member => member.ExitDate != null)
            .ThenBy(member => member.Id)
            .FirstAsync(cancellation);
        if ((await sender.Send(new FindUser("mitglied@demo.example"), cancellation)).Value is { } user)
        {
            await sender.Send(new LinkMember(user.Id, member.Id), cancellation);
        }
    }
}
