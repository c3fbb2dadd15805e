using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Authorization.Application.FirstAdmin;

/// <summary>Names the club and creates its first admin, for whoever holds a set-up link.</summary>
internal sealed record SetUpClub(string? Token, string? ClubName, string? Email, NewPassword Password) : ICommand<UserAccount>
{
    public Permission Permission => RolePermissions.SetUp;
}

internal sealed class SetUpClubValidator : AbstractValidator<SetUpClub>
{
    public SetUpClubValidator() => RuleFor(request => TypedText.Line(request.ClubName))
        .Required().AtMost(ClubSettings.MaxTextLength).OverridePropertyName(nameof(SetUpClub.ClubName));
}

internal sealed class SetUpClubHandler(AuthorizationDbContext database, DatabaseSession session, ISender sender, ActorContext actors)
    : IHandler<SetUpClub, UserAccount>
{
    public async Task<Result<UserAccount>> Handle(SetUpClub request, CancellationToken cancellationToken)
    {
        await session.LockAsync(Admins.Lock, cancellationToken);
        (await sender.Send(new CheckSetupLink(request.Token), cancellationToken)).ThrowIfFailed();

        using var asSystem = actors.ActAsSystem();
        (await sender.Send(new ChangeSettings((ClubSettings.Name, request.ClubName)), cancellationToken)).ThrowIfFailed();
        var role = await database.AdminRoles().FirstAsync(cancellationToken);
        return await sender.Send(new AddUser(request.Email, request.Password, role.Name), cancellationToken);
    }
}
