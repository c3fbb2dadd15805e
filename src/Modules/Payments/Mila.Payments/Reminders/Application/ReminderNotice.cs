using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Reminders.Domain;

namespace Mila.Payments.Reminders.Application;

internal static class ReminderNotice
{
    /// <param name="people">The payer, and those whose items it names.</param>
    public static Notice Of(Reminder reminder, IReadOnlyDictionary<Guid, Addressee> people, ClubAccount club)
    {
        var payer = people[reminder.PayerId];
        var sum = reminder.Amounts.Sum();
        Phrase[] text =
        [
            Phrase.Verbatim(ReminderLevel.Fill(reminder.Text, payer.Name, sum, reminder.PayBy)),
            .. reminder.Itemise(people).Paragraphs,
            GiroCode.Describe(club, payer.Id),
        ];
        return new(payer, ReminderLevel.All[reminder.Level - 1].Title, text, GiroCode.For(payer, sum, club))
        {
            Mentions = reminder.Itemise(people).Mentions,
        };
    }
}
