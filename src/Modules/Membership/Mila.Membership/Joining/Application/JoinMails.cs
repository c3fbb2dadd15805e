using Mila.Mail.Contracts;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Joining.Application;

/// <summary>What an applicant is told, in the language in which they applied.</summary>
internal sealed class JoinMails(ISettings settings, ClubClock clock)
{
    private string Club => ClubSettings.SenderName(settings);

    /// <summary>It repeats nothing that was typed, so that the form cannot carry a stranger's words to any address.</summary>
    public OutgoingMail Confirmation(JoinRequest request, SecretToken token) => new(
        request.Email,
        Phrase.Of("{0}: please confirm your join request", Club),
        Phrase.Of("Thank you for your interest. Please confirm within three days that this request is yours."))
    {
        Language = request.Culture,
        Button = new(Phrase.Of("Confirm request"), $"/join/confirm?token={token.Text}"),
        Footnote = Phrase.Of("If you did not ask to join, ignore this mail. The request is then deleted."),
        HoldsSignInLink = true,
        Reference = request.Id,
    };

    public OutgoingMail Approval(JoinRequest request, MemberData member, IEnumerable<MemberData> relatives) => Personal(
        request,
        Phrase.Of("{0}: welcome", Club),
        [
            member.JoinDate > clock.Today
                ? Phrase.Of(
                    "Your request is approved: you are a member from {0:d}. Your member number is {1}.",
                    member.JoinDate,
                    member.MemberNumber)
                : Phrase.Of("Your request is approved: you are now a member. Your member number is {0}.", member.MemberNumber),
            .. relatives.Select(each => Phrase.Of("{0} is a member too, with the number {1}.", each.DisplayName, each.MemberNumber)),
        ]);

    public OutgoingMail Rejection(JoinRequest request, string? message) => Personal(
        request,
        Phrase.Of("{0}: your join request", Club),
        [Phrase.Of("We are sorry that we cannot accept your request."), .. message is null ? [] : new[] { Phrase.Verbatim(message) }]);

    private static OutgoingMail Personal(JoinRequest request, Phrase subject, params Phrase[] paragraphs) =>
        new(request.Email, subject, [Phrase.Of("Hello {0},", request.Name), .. paragraphs])
        {
            ToName = request.Name,
            Language = request.Culture,
            MemberId = request.MemberId,
            Reference = request.Id,
        };
}
