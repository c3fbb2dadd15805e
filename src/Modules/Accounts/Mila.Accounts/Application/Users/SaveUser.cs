using MediatR;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

/// <summary>The admin's form: the user and the other modules' fields, all or nothing.</summary>
/// <param name="Id">Null creates a user.</param>
/// <param name="Password">Null leaves it as it is.</param>
internal sealed record SaveUser(Guid? Id, string? Email, NewPassword? Password, IReadOnlyDictionary<string, string> Fields) : ICommand<Guid>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class SaveUserHandler(AccountsDbContext database, Credentials credentials, ISender sender, IEnumerable<IUserField> fields)
    : IHandler<SaveUser, Guid>
{
    public async Task<Result<Guid>> Handle(SaveUser request, CancellationToken cancellationToken)
    {
        if (request.Id is not { } id)
        {
            id = (await sender.Send(new CreateUser(request.Email, request.Password), cancellationToken)).Value.Id;
        }
        else
        {
            await sender.Send(new ChangeUserEmail(id, request.Email), cancellationToken);
            if (request.Password?.Check() is { } password)
            {
                var user = await database.Users.LoadAsync(id, cancellationToken);
                await credentials.ResetPasswordAsync(user, password.Value, cancellationToken);
            }
        }

        foreach (var field in fields)
        {
            await field.SaveAsync(id, request.Fields, cancellationToken);
        }

        return id;
    }
}
