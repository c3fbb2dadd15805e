using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.History;

namespace Mila.Payments.Reminders.Application;

internal sealed class ReminderHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) =>
        new(domainEvent is ReminderSent sent ? Describe(sent) : null);

    private static HistoryEntry Describe(ReminderSent sent)
    {
        var title = ReminderLevel.All[sent.Level - 1].Title;
        var what = sent.ByMail
            ? Phrase.Of("{0} for {1:C} sent by e-mail", title, sent.Sum)
            : Phrase.Of("{0} for {1:C} made as a letter", title, sent.Sum);
        return new(FeeTopics.Payments, sent.PayerId, what);
    }
}
