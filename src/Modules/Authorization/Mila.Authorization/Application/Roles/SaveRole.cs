using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <param name="Id">Null creates a role.</param>
/// <param name="PermissionSet">Such as <c>read_only</c>.</param>
internal sealed record SaveRole(Guid? Id, string? Name, string? Description, string? PermissionSet) : ICommand<Guid>
{
    public Permission Permission => RolePermissions.Manage;
}

internal sealed class SaveRoleValidator : AbstractValidator<SaveRole>
{
    public SaveRoleValidator()
    {
        RuleFor(request => TypedText.Line(request.Name)).Required().AtMost(Role.MaxNameLength).OverridePropertyName(nameof(SaveRole.Name));
        RuleFor(request => request.Description).AtMost(Role.MaxDescriptionLength);
        RuleFor(request => request.PermissionSet).Must(name => Role.SetNamed(name) != PermissionSet.None)
            .WithState(request => FieldErrors.NotOneOf(null, request.PermissionSet, Role.Sets.Select(set => set.WireName())));
    }
}

internal sealed class SaveRoleHandler(AuthorizationDbContext database, DatabaseSession session, AdminGuard guard) : IHandler<SaveRole, Guid>
{
    public async Task<Result<Guid>> Handle(SaveRole request, CancellationToken cancellationToken)
    {
        await session.LockAsync(Admins.Lock, cancellationToken);
        var (name, set) = (TypedText.Line(request.Name)!, Role.SetNamed(request.PermissionSet));
        var roles = await database.Roles.ToListAsync(cancellationToken);
        if (roles.Exists(other => other.Id != request.Id && other.NameKey == Role.KeyOf(name)))
        {
            return FieldErrors.NameTaken(name);
        }

        var role = request.Id is null ? database.Add(Role.Blank()).Entity : roles.Find(role => role.Id == request.Id);
        if (role is null)
        {
            return RoleErrors.NotFound;
        }

        if (role.PermissionSet == PermissionSet.Admin && set != PermissionSet.Admin)
        {
            await guard.DemandAdminRoleBesidesAsync(role, cancellationToken);
            var holders = await database.UserRoles.Where(user => user.Role.Id == role.Id)
                .Select(user => user.UserId)
                .ToListAsync(cancellationToken);
            await guard.DemandAdminBesidesAsync(holders, cancellationToken);
        }

        return role.Change(name, TypedText.Lines(request.Description), set).Map(saved => saved.Id);
    }
}
