using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Reminders.Application;

/// <summary>The last twenty times that reminders went out.</summary>
internal sealed record ListReminderBatches : IQuery<IReadOnlyList<ReminderBatch>>
{
    public Permission Permission => PaymentPermissions.Inspect;
}

internal sealed record ReminderBatch(Guid Id, int Level, DateOnly SentOn, int Mails, int Letters);

/// <param name="All">Also those that went by mail.</param>
internal sealed record PrintReminders(Guid BatchId, bool All = false) : IQuery<Download>
{
    public Permission Permission => PaymentPermissions.Inspect;
}

internal sealed class ReadRemindersHandler(PaymentsDbContext database, NoticeSender noticeSender, ISender sender, ISettings settings)
    : IHandler<ListReminderBatches, IReadOnlyList<ReminderBatch>>, IHandler<PrintReminders, Download>
{
    public async Task<Result<IReadOnlyList<ReminderBatch>>> Handle(ListReminderBatches request, CancellationToken cancellationToken) =>
        await database.Reminders
            .GroupBy(reminder => new { reminder.BatchId, reminder.Level, reminder.SentOn })
            .OrderByDescending(batch => batch.Key.BatchId)
            .Take(20)
            .Select(batch => new ReminderBatch(
                batch.Key.BatchId, batch.Key.Level, batch.Key.SentOn, batch.Count(each => each.ByMail), batch.Count(each => !each.ByMail)))
            .ToListAsync(cancellationToken);

    public async Task<Result<Download>> Handle(PrintReminders request, CancellationToken cancellationToken)
    {
        var club = ClubAccount.In(settings, forDebits: false).Value;
        var reminders = await database.Reminders.AsNoTracking()
            .Where(reminder => reminder.BatchId == request.BatchId && (request.All || !reminder.ByMail))
            .OrderBy(reminder => reminder.Id)
            .ToListAsync(cancellationToken);
        var people = await sender.AddresseesAsync(reminders.SelectMany(each => each.MemberIds.Append(each.PayerId)), cancellationToken);
        reminders.RemoveAll(each => people.GetValueOrDefault(each.PayerId) is not { CanBeWrittenTo: true });
        return noticeSender.Print(
            $"{reminders.FirstOrDefault()?.SentOn:O}.pdf", reminders.Select(each => ReminderNotice.Of(each, people, club)));
    }
}
