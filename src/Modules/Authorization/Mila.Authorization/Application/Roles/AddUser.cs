using MediatR;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <summary>Creates a confirmed user and gives them a role: both or neither.</summary>
internal sealed record AddUser(string? Email, NewPassword? Password, string Role) : ICommand<UserAccount>
{
    public Permission Permission => RolePermissions.Manage;
}

internal sealed class AddUserHandler(ISender sender) : IHandler<AddUser, UserAccount>
{
    public async Task<Result<UserAccount>> Handle(AddUser request, CancellationToken cancellationToken)
    {
        var user = (await sender.Send(new CreateUser(request.Email, request.Password), cancellationToken)).Value;
        return (await sender.Send(new AssignRole(user.Id, request.Role), cancellationToken)).Map(_ => user);
    }
}
