using System.Globalization;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Mail.Contracts;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Links;

/// <summary>The mails about a user, most of them with a link that works once.</summary>
internal sealed class AccountMails(IMailQueue queue, Tickets tickets, ISettings settings)
{
    public const string PasswordPage = "/set-password";

    public static Error NoMailServer { get; } =
        Error.Conflict("no_mail_server", Phrase.Of("Mila cannot send mail yet. Please ask an admin of your club."));

    private string Club => ClubSettings.SenderName(settings);

    /// <summary>Ends the request if the mail would only wait in the queue while its link expires.</summary>
    public void DemandMailServer()
    {
        if (!queue.CanDeliver)
        {
            throw new RuleViolationException(NoMailServer);
        }
    }

    public Task SendResetAsync(User user, CancellationToken cancellation) => queue.EnqueueAsync(
        WithLink(
            new(user.Email, Phrase.Of("Your new password for {0}", Club), Phrase.Of("With this link you can choose a new password.")),
            new(Phrase.Of("Choose a password"), PasswordPage),
            TicketPurpose.Reset,
            user),
        cancellation);

    public Task SendMagicLinkAsync(User user, string returnUrl, CancellationToken cancellation) => queue.EnqueueAsync(
        WithLink(
            new(user.Email, Phrase.Of("Sign in to {0}", Club), Phrase.Of("With this link you can sign in without a password.")),
            new(Phrase.Of("Sign in"), $"/sign-in/by-link?return_url={Uri.EscapeDataString(returnUrl)}"),
            TicketPurpose.MagicLink,
            user),
        cancellation);

    public Task SendRegistrationAsync(EmailAddress email, CancellationToken cancellation) => queue.EnqueueAsync(
        WithLink(
            new(email.Value, Phrase.Of("Your registration with {0}", Club), Phrase.Of("Choose a password to finish your registration.")),
            new(Phrase.Of("Choose a password"), PasswordPage),
            TicketPurpose.Registration),
        cancellation);

    public Task SendConfirmationAsync(User user, EmailAddress email, CancellationToken cancellation) => queue.EnqueueAsync(
        WithLink(
            new(email.Value, Phrase.Of("Confirm your address for {0}", Club), Phrase.Of("Please confirm that {0} is your address.", email)),
            new(Phrase.Of("Confirm the address"), "/confirm-address"),
            TicketPurpose.Confirmation,
            user),
        cancellation);

    public Task InviteAsync(User user, CancellationToken cancellation) =>
        queue.EnqueueAsync(Invitation(user.Email, user, null), cancellation);

    public Task InviteAsync(IEnumerable<Invitee> invitees, CancellationToken cancellation) => queue.EnqueueAsync(
        [.. invitees.Select(each => Invitation(each.Email, null, each.Reference) with { ToName = each.Name, MemberId = each.Reference })],
        cancellation);

    // Without a mail server it would arrive months later, when one is set up.
    public Task TellOldAddressAsync(User user, string oldAddress, CancellationToken cancellation) => queue.CanDeliver
        ? queue.EnqueueAsync(
            new OutgoingMail(
                oldAddress,
                Phrase.Of("Your address at {0} has changed", Club),
                Phrase.Of("You now sign in with {0}. If that is not what you wanted, please tell your club at once.", user.Email))
            {
                Language = LanguageOf(user),
                UserId = user.Id,
            },
            cancellation)
        : Task.CompletedTask;

    private static CultureInfo LanguageOf(User? user) =>
        Languages.All.FirstOrDefault(language => language.Name == user?.Language) ?? Languages.Current;

    private OutgoingMail Invitation(string email, User? user, Guid? reference) =>
        WithLink(
            new(
                email,
                Phrase.Of("Your access to {0}", Club),
                Phrase.Of("{0} keeps its members in Mila and invites you to sign in there.", Club)),
            new(Phrase.Of("Accept the invitation"), PasswordPage),
            TicketPurpose.Invitation,
            user,
            reference);

    private OutgoingMail WithLink(OutgoingMail mail, MailButton button, TicketPurpose purpose, User? user = null, Guid? reference = null)
    {
        var token = tickets.Issue(purpose, user?.Id, mail.To, reference);
        var lifetime = SignInSettings.LifetimeOf(purpose, settings);
        var span = lifetime.Days > 0
            ? Phrase.Count(lifetime.Days, "{0} day", "{0} days")
            : Phrase.Count((int)lifetime.TotalMinutes, "{0} minute", "{0} minutes");
        return mail with
        {
            Language = LanguageOf(user),
            Button = button with { Link = $"{button.Link}{(button.Link.Contains('?') ? '&' : '?')}token={token.Text}" },
            Footnote = Phrase.Of("The link works once and for {0}. If you did not expect this mail, you can ignore it.", span),
            HoldsSignInLink = true,
            UserId = user?.Id,
        };
    }
}
