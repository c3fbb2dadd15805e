using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Joining.Application;

internal sealed record ConfirmJoinRequest(string? Token) : ICommand
{
    public Permission Permission => JoinPermissions.Apply;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class ConfirmJoinRequestHandler(MembershipDbContext database, ClubClock clock) : IHandler<ConfirmJoinRequest>
{
    public async Task<Result<Unit>> Handle(ConfirmJoinRequest request, CancellationToken cancellationToken)
    {
        var found = await database.Set<JoinRequest>()
            .FromSql($"SELECT * FROM membership.join_requests WHERE token_hash = {SecretToken.HashOf(request.Token)} FOR UPDATE")
            .SingleOrDefaultAsync(cancellationToken);
        return found?.Confirm(clock.Now) == true
            ? Result.Done
            : Error.Invalid(null, "link_expired", Phrase.Of("This link has expired or is incomplete. Please fill in the form again."));
    }
}
