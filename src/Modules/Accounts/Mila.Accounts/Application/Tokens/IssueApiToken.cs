using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Tokens;

/// <param name="Expires">The last day on which the token works.</param>
internal sealed record IssueApiToken(string Email, string? Name = null, bool IsReadOnly = false, DateOnly? Expires = null)
    : ICommand<SecretToken>, IReadsThroughScope
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class IssueApiTokenValidator : AbstractValidator<IssueApiToken>
{
    public IssueApiTokenValidator() => RuleFor(request => request.Name).AtMost(ApiToken.MaxNameLength);
}

internal sealed class IssueApiTokenHandler(AccountsDbContext database, ActorContext actors, ClubClock clock, ISettings settings)
    : IHandler<IssueApiToken, SecretToken>
{
    private const int MaxYears = 100;

    public async Task<Result<SecretToken>> Handle(IssueApiToken request, CancellationToken cancellationToken)
    {
        if (await database.Users.SeenBy(actors.Current).WithAddress(request.Email).SingleOrDefaultAsync(cancellationToken) is not { } user)
        {
            return UserErrors.NoSuchAddress(request.Email);
        }

        if (request.Expires < clock.Today || request.Expires > clock.Today.AddYears(MaxYears))
        {
            return Error.Invalid("expires", "out_of_range", Phrase.Of("Choose today or a day in the next {0} years.", MaxYears));
        }

        var token = SecretToken.New(ApiToken.Prefix);
        database.ApiTokens.Add(
            ApiToken.Issue(user.Id, token, TypedText.Line(request.Name), request.IsReadOnly, clock.Now, EndOf(request.Expires)));
        return token;
    }

    private DateTimeOffset? EndOf(DateOnly? day) => day?.ToDateTime(TimeOnly.MaxValue) is { } end
        ? new DateTimeOffset(end, settings.Get(ClubSettings.TimeZone).GetUtcOffset(end)).ToUniversalTime()
        : null;
}
