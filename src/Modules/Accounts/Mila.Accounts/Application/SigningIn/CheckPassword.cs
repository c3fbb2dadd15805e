using FluentValidation;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>Admits the user whose password this is. A wrong one gives null.</summary>
/// <param name="Email">An address, a user name or a mobile number.</param>
internal sealed record CheckPassword(string? Email, string? Password) : ICommand<SignInProgress?>
{
    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(CheckPassword);
}

internal sealed class CheckPasswordValidator : AbstractValidator<CheckPassword>
{
    public CheckPasswordValidator()
    {
        RuleFor(request => request.Email).Required().AtMost(EmailAddress.MaxLength);
        RuleFor(request => request.Password).Required();
    }
}

internal sealed class CheckPasswordHandler(PasswordCheck check, SignInGuard guard, ISettings settings)
    : IHandler<CheckPassword, SignInProgress?>
{
    public async Task<Result<SignInProgress?>> Handle(CheckPassword request, CancellationToken cancellationToken)
    {
        if (OpenIdSettings.IsOnlyWay(settings))
        {
            return SignInGuard.WayIsOff;
        }

        var user = (await check.RunAsync(request.Email, request.Password, cancellationToken)).Value;
        return user is null ? null : (await guard.AdmitAsync(user, cancellationToken)).Value;
    }
}
