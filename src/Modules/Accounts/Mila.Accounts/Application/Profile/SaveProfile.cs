using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Profile;

/// <param name="Language">Null follows the browser.</param>
internal sealed record SaveProfile(string? UserName, string? Mobile, string? Language) : ICommand, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class SaveProfileHandler(AccountsDbContext database, ActorContext actors, ISettings settings) : IHandler<SaveProfile>
{
    public async Task<Result<Unit>> Handle(SaveProfile request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        var userName = SignInName.ParseUserName(request.UserName);
        var mobile = SignInName.ParseMobile(request.Mobile, settings.Get(ClubSettings.Country));
        List<Error> errors = [.. userName.Errors, .. mobile.Errors];
        foreach (var (field, parsed) in new[] { ("user_name", userName), ("mobile", mobile) })
        {
            if (parsed is { Failed: false, Value: { } name }
                && await database.Users.Named(name).AnyAsync(other => other.Id != user.Id, cancellationToken))
            {
                errors.Add(Error.Invalid(field, "taken", Phrase.Of("“{0}” is already in use.", name.Text)));
            }
        }

        if (request.Language is not null && Languages.All.All(language => language.Name != request.Language))
        {
            errors.Add(FieldErrors.NotOneOf("language", request.Language, Languages.All.Select(language => language.Name)));
        }

        if (errors.Count > 0)
        {
            return errors;
        }

        user.Describe(userName.Value, mobile.Value, request.Language);
        return Result.Done;
    }
}
