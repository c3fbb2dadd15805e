using MediatR;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Reminders.Application;

/// <summary>Who would get this level: all who owe and, but for the first, have missed the deadline of the level before it.</summary>
internal sealed record PreviewReminders(int Level, Omissions? Omitted = null) : IQuery<ReminderPlan>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <returns>The batch's id.</returns>
internal sealed record SendReminders(int Level, Omissions? Omitted = null) : ICommand<Guid>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class SendRemindersHandler(
    ReminderDrafts drafting,
    PaymentsDbContext database,
    NoticeSender noticeSender,
    ISender sender,
    UnitOfWork unitOfWork,
    Consequences consequences)
    : IHandler<PreviewReminders, ReminderPlan>, IHandler<SendReminders, Guid>
{
    public Task<Result<ReminderPlan>> Handle(PreviewReminders request, CancellationToken cancellationToken) =>
        drafting.OfLevelAsync(request.Level, request.Omitted ?? Omissions.None, cancellationToken);

    public async Task<Result<Guid>> Handle(SendReminders request, CancellationToken cancellationToken)
    {
        var drafts = (await drafting.OfLevelAsync(request.Level, request.Omitted ?? Omissions.None, cancellationToken)).Value;
        if (drafts.Count == 0)
        {
            return Error.Conflict("nobody_to_remind", drafts is { Candidates: [], Waiting: [_, ..] waiting }
                ? Phrase.Of("Nobody is due for this level before {0:d}.", waiting.Min(each => each.From))
                : Phrase.Of("Nobody is due for this level."));
        }

        if (drafts.Charges is [_, ..] charges)
        {
            (await sender.Send(new AddCharges(charges), cancellationToken)).ThrowIfFailed();
        }

        var reminders = drafts.Select(draft => draft.Reminder).ToList();
        await database.CopyAsync(reminders, cancellationToken);
        (await sender.Send(new MarkItemsReminded(reminders.ConvertAll(reminder => reminder.Claim)), cancellationToken)).ThrowIfFailed();
        reminders.ForEach(sent => unitOfWork.Raise(new ReminderSent(sent.PayerId, sent.Level, sent.Amounts.Sum(), sent.ByMail)));

        var batchId = reminders[0].BatchId;
        var byMail = drafts.Where(draft => draft.Reminder.ByMail).ToList();
        await noticeSender.MailAsync(byMail.Select(draft => draft.Notice), batchId, cancellationToken);
        consequences.Add(NoticeEffects.Mails, byMail.Count);
        consequences.Add(NoticeEffects.Letters, drafts.Count - byMail.Count);
        NoticeSender.WarnOfUnreachable(drafts.Where(draft => !draft.Reminder.ByMail).Select(draft => draft.Notice.To), consequences);
        return batchId;
    }
}
