using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

/// <summary>The first invitations to members that are still open, by address.</summary>
internal sealed record ListOpenInvitations(string? Query) : IQuery<Paged<OpenInvitation>>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class OpenInvitationsHandler(AccountsDbContext database, TimeProvider clock)
    : IHandler<GetOpenInvitations, IReadOnlyList<OpenInvitation>>, IHandler<ListOpenInvitations, Paged<OpenInvitation>>
{
    private const int Shown = 25;

    // One whose address has got a user in another way can no longer be accepted.
    private IQueryable<Ticket> ToMembers => database.Tickets.OpenInvitations(clock.GetUtcNow())
        .Where(ticket => ticket.Reference != null && !database.Users.Any(user => user.Email == ticket.Email));

    public async Task<Result<IReadOnlyList<OpenInvitation>>> Handle(GetOpenInvitations request, CancellationToken cancellationToken) =>
        await Rows(ToMembers.Where(ticket => request.References.Contains(ticket.Reference!.Value))).ToListAsync(cancellationToken);

    public async Task<Result<Paged<OpenInvitation>>> Handle(ListOpenInvitations request, CancellationToken cancellationToken)
    {
        var pattern = $"%{LikePattern.Escape(UserQueries.KeyOf(request.Query))}%";
        var found = ToMembers.Where(ticket => EF.Functions.ILike(ticket.Email!, pattern, @"\"));
        return await Rows(found.OrderBy(ticket => ticket.Email)).ToPageAsync(new(1, Shown), found, cancellationToken);
    }

    private static IQueryable<OpenInvitation> Rows(IQueryable<Ticket> tickets) =>
        tickets.Select(ticket => new OpenInvitation(ticket.Reference!.Value, ticket.Email!, ticket.ExpiresAt));
}
