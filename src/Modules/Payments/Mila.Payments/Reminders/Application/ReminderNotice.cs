using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Reminders.Domain;

namespace Mila.Payments.Reminders.Application;

internal static class ReminderNotice
{
    public static GiroCode CodeFor(MemberRecord member, decimal amount, ClubAccount club) =>
        new(club, amount, $"{PaymentReference.Of(member.Id)} {member.Data.DisplayName}");

    public static Notice Of(Reminder reminder, MemberRecord member, ClubAccount club)
    {
        var sum = reminder.Amounts.Sum();
        Phrase[] text =
        [
            Phrase.Verbatim(ReminderLevel.Fill(reminder.Text, member.Data.DisplayName, sum, reminder.PayBy)),
            Phrase.Join("\n", reminder.Periods.Zip(reminder.Amounts, (period, amount) => Phrase.Of("Fee for {0}: {1:C}", period, amount))),
            Phrase.Join(
                "\n",
                [
                    Phrase.Of("Recipient: {0}", club.Name),
                    new("IBAN: {0}", [BankNumbers.InGroups(club.Iban)]),
                    Phrase.Of("Purpose: {0}", PaymentReference.Of(member.Id)),
                ]),
        ];
        return new(member, ReminderLevel.All[reminder.Level - 1].Title, text, CodeFor(member, sum, club));
    }
}
