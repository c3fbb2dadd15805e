using Mila.Mail.Contracts;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Privacy;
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

    /// <summary>To the member as the staff have corrected them.</summary>
    /// <param name="terms">What other modules have to say, such as the fee.</param>
    public OutgoingMail Approval(JoinRequest request, MemberRecord member, IReadOnlyList<MemberRecord> relatives, IEnumerable<Phrase> terms)
    {
        var data = member.Data;
        var news = data.JoinDate > clock.Today
            ? Phrase.Of(
                "Your request is approved: you are a member from {0:d}. Your member number is {1}.", data.JoinDate, data.MemberNumber)
            : Phrase.Of("Your request is approved: you are now a member. Your member number is {0}.", data.MemberNumber);
        var family = relatives.Select(each =>
            Phrase.Of("{0} is a member too, with the number {1}.", each.Data.DisplayName, each.Data.MemberNumber));
        return Personal(request, data.DisplayName, Phrase.Of("{0}: welcome", Club), [news, .. family, .. terms]) with
        {
            To = data.Email ?? request.Email,
            Mentions = [.. relatives.Prepend(member).Select(each => new Mention(each.Id, each.Data.DisplayName))],
        };
    }

    public OutgoingMail Rejection(JoinRequest request, string? message) => Personal(
        request,
        request.Name,
        Phrase.Of("{0}: your join request", Club),
        [Phrase.Of("We are sorry that we cannot accept your request."), .. message is null ? [] : new[] { Phrase.Verbatim(message) }]);

    private static OutgoingMail Personal(JoinRequest request, string name, Phrase subject, params Phrase[] paragraphs) =>
        new(request.Email, subject, [Phrase.Of("Hello {0},", name), .. paragraphs])
        {
            ToName = name,
            Language = request.Culture,
            MemberId = request.MemberId,
            Reference = request.Id,
        };
}
