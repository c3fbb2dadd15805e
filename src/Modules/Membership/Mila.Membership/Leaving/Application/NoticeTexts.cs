using System.Globalization;
using Mila.Mail.Contracts;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Leaving.Application;

/// <summary>The confirmation of a notice, in the same words by mail and on paper.</summary>
internal sealed class NoticeTexts(ISettings settings, Translator translator, ClubClock clock)
{
    public static CultureInfo LanguageOf(Notice notice) => Languages.Named(notice.Language);

    public OutgoingMail MailOf(Notice notice, Departure departure, LeavingCosts costs)
    {
        var lines = costs.Owed.Select(owed => new Phrase("{0}: {1:C}", [LineOf(owed), owed.Amount]));
        Phrase[] table = costs.Owed.Count > 0 ? [Phrase.Join("\n", lines)] : [];
        return new(
            departure.Member.Email!,
            new("{0}: {1}", [ClubSettings.SenderName(settings), SubjectOf(notice)]),
            [.. Opening(notice, departure, costs), .. table, .. Closing(departure, costs)])
        {
            ToName = departure.Member.DisplayName,
            Language = LanguageOf(notice),
            MemberId = notice.MemberId,
            Reference = notice.Id,
        };
    }

    public Letter LetterOf(Notice notice, Departure departure, LeavingCosts costs)
    {
        var language = LanguageOf(notice);
        var member = departure.Member.DataOn(clock.Today);
        var address = new PostalAddress(member.DisplayName, member.StreetLine(), member.PostalCode, member.City, member.Country!);
        List<LetterParagraph> paragraphs =
        [
            .. Opening(notice, departure, costs).Select(text => new LetterParagraph(In(text))),
            .. costs.Owed.Select(owed => new LetterParagraph(In(LineOf(owed)), Amount: In(new("{0:C}", [owed.Amount])))),
            .. Closing(departure, costs).Select(text => new LetterParagraph(In(text))),
            new(settings.Get(ClubSettings.Name)),
        ];
        return new(address.Lines(settings.Get(ClubSettings.Country), language), In(SubjectOf(notice)), paragraphs)
        {
            Details = [In(Phrase.Of("Member number {0}", member.MemberNumber))],
        };

        string In(Phrase phrase) => translator.In(language, phrase);
    }

    private static Phrase SubjectOf(Notice notice) =>
        notice.Reason == LeavingReason.Expelled ? Phrase.Of("The end of your membership") : Phrase.Of("Confirmation of your notice");

    private static Phrase LineOf(OwedAmount owed) => owed.IsBeingCollected
        ? Phrase.Of("{0}, being collected by direct debit", owed.Text)
        : Phrase.Of("{0}, due on {1:d}", owed.Text, owed.DueOn);

    private static IEnumerable<Phrase> Opening(Notice notice, Departure departure, LeavingCosts costs)
    {
        yield return Phrase.Of("Hello {0},", departure.Member.DisplayName);
        if (notice.Reason != LeavingReason.Expelled)
        {
            yield return Phrase.Of("We received your notice on {0:d}, and confirm it.", notice.ReceivedOn);
        }

        yield return departure.Group is { } group
            ? Phrase.Of("Your last day in the group “{0}” is {1:d}.", group.Name, notice.LastDay)
            : Phrase.Of("The last day of your membership is {0:d}.", notice.LastDay);
        yield return costs.Owed.Count > 0
            ? Phrase.Of("Still to pay up to the last day: {0:C}.", costs.Sum)
            : Phrase.Of("Nothing is left to pay for it.");
    }

    private static IEnumerable<Phrase> Closing(Departure departure, LeavingCosts costs)
    {
        if (costs.Owed.Count > 0 && costs.Payer is not null)
        {
            yield return Phrase.Of("We ask the person who pays for your household.");
        }

        if (costs.BilledBeyond > 0)
        {
            yield return Phrase.Of("For the time after the last day, {0:C} has been billed already. That is not owed.", costs.BilledBeyond);
        }

        if (costs.OwedForOthers > 0)
        {
            yield return Phrase.Of("For the others of the household, another {0:C} is to pay up to that day.", costs.OwedForOthers);
        }

        if (costs.StaysPayer)
        {
            yield return Phrase.Of("You go on paying for the others of your household. Please tell us if somebody else is to pay.");
        }

        if (costs.Credit > 0)
        {
            yield return Phrase.Of("You have a credit of {0:C}.", costs.Credit);
        }

        if (departure.Group is not null && departure.Member.ExitDate is null)
        {
            yield return Phrase.Of("Your membership of the club goes on.");
        }

        yield return Phrase.Of("Kind regards");
    }
}
