using Mila.Accounts.Application.Links;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.SharedKernel.History;

namespace Mila.Accounts.Application.History;

internal sealed class AccountHistorySource : IHistorySource
{
    public IEnumerable<HistoryTopic> Topics => [AccountTopics.Users, AccountTopics.SignIns];

    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        UserCreated user => new HistoryEntry(
            AccountTopics.Users, user.UserId, Phrase.Of("User added"), new Change(Phrase.Of("E-mail"), null, user.Email)),
        UserEmailChanged user => new(
            AccountTopics.Users, user.UserId, Phrase.Of("User changed"), new Change(Phrase.Of("E-mail"), user.Before, user.After)),
        UserNamesChanged(var userId, var before, var after) => new(
            AccountTopics.Users,
            userId,
            Phrase.Of("User changed"),
            new(Phrase.Of("User name"), before.UserName, after.UserName),
            new(Phrase.Of("Mobile number"), before.Mobile, after.Mobile)),
        UserDisabled user => new(AccountTopics.Users, user.UserId, Phrase.Of("User disabled")),
        UserEnabled user => new(AccountTopics.Users, user.UserId, Phrase.Of("User enabled")),
        UserDeleted user => new(
            AccountTopics.Users, user.UserId, Phrase.Of("User deleted"), new Change(Phrase.Of("E-mail"), user.Email, null)),
        CredentialChanged changed => new(
            AccountTopics.Users,
            changed.UserId,
            changed.IsRemoved
                ? Phrase.Of("Way of signing in removed: {0}", NameOf(changed.Credential))
                : Phrase.Of("Way of signing in set: {0}", NameOf(changed.Credential))),
        ApiTokenRevoked token => new(AccountTopics.Users, token.UserId, Phrase.Of("API token revoked")),
        ApiTokenIssued token => new(AccountTopics.Users, token.UserId, Phrase.Of("API token issued")),
        InvitationWithdrawn invitation => new(AccountTopics.Users, invitation.Id, Phrase.Of("Invitation withdrawn")),
        PasswordConfirmed confirmed => new(AccountTopics.SignIns, confirmed.UserId, Phrase.Of("Password entered again")),
        LockoutLifted lifted => new(AccountTopics.SignIns, lifted.UserId, Phrase.Of("Lock-out lifted")),
        UserSignedIn signIn => new(AccountTopics.SignIns, signIn.UserId, Phrase.Of("Signed in")),
        SignInFailed { LocksOut: true } failed => new(AccountTopics.SignIns, failed.UserId, Phrase.Of("Locked out after failed sign-ins")),
        SignInFailed failed => new(AccountTopics.SignIns, failed.UserId, Phrase.Of("Sign-in failed")),
        _ => null,
    });

    private static Phrase NameOf(Credential credential) => credential switch
    {
        Credential.Password => Phrase.Of("Password"),
        Credential.AuthenticatorApp => Phrase.Of("Authenticator app"),
        Credential.RecoveryCodes => Phrase.Of("Recovery codes"),
        Credential.Passkey => Phrase.Verbatim("Passkey"),
        _ => Phrase.Of("Identity at another service"),
    };
}
