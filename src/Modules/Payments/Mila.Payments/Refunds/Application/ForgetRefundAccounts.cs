using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Refunds.Application;

/// <summary>The refunds of someone who is deleted or erased stay, without their account and without the file that names it.</summary>
internal sealed class ForgetRefundAccounts(PaymentsDbContext database, ClubClock clock)
    : IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    /// <param name="people">Their names, by id.</param>
    /// <exception cref="RuleViolationException">The file may still have to go to the bank.</exception>
    public static async Task ForAsync(
        PaymentsDbContext database, Dictionary<Guid, string> people, DateOnly today, CancellationToken cancellation)
    {
        Guid[] ids = [.. people.Keys];
        var theirs = database.Refunds.Where(refund => ids.Contains(refund.PayerId));
        var waiting = await (
            from refund in theirs
            join run in database.RefundRuns on refund.RunId equals run.Id
            where run.ExecuteOn >= today && database.Refunds.Any(any => any.RunId == run.Id && any.Status == RefundStatus.Ordered)
            select new { refund.PayerId, run.ExecuteOn }).FirstOrDefaultAsync(cancellation);
        if (waiting is not null)
        {
            throw new RuleViolationException(Error.Conflict("open_refund", Phrase.Of(
                "{0} is in the refund file for {1:d}. Wait until that day has passed, or cancel the file.",
                people[waiting.PayerId],
                waiting.ExecuteOn)));
        }

        await database.RefundFiles.Where(file => theirs.Any(refund => refund.RunId == file.RunId)).ExecuteDeleteAsync(cancellation);
        await theirs.ExecuteUpdateAsync(
            set => set.SetProperty(refund => refund.AccountHolder, "").SetProperty(refund => refund.Iban, ""), cancellation);
    }

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        ForAsync(database, DeletedPeople.In(notification), clock.Today, cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        ForAsync(database, DeletedPeople.In(notification), clock.Today, cancellationToken);
}
