using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Mail.Application.Queue;

/// <summary>Newest first.</summary>
internal sealed record ListMail(MailStatus? Status, Paging Paging) : IQuery<Paged<MailResult>>
{
    public Permission Permission => MailPermissions.Manage;
}

internal sealed record CountMail : IQuery<MailCounts>
{
    public Permission Permission => MailPermissions.Manage;
}

/// <summary>How much mail is held up by a fault, and how much has failed in the last two weeks.</summary>
internal sealed record CountMailTroubles : IQuery<MailCounts>
{
    public Permission Permission => MailPermissions.Manage;
}

internal sealed class ListMailHandler(MailDbContext database, IMailQueue queue, TimeProvider time)
    : IHandler<ListMail, Paged<MailResult>>, IHandler<CountMail, MailCounts>, IHandler<CountMailTroubles, MailCounts>
{
    public async Task<Result<Paged<MailResult>>> Handle(ListMail request, CancellationToken cancellationToken) => await database.Mails
        .Where(each => request.Status == null || each.Status == request.Status)
        .OrderByDescending(each => each.Id).AsResults().ToPageAsync(request.Paging, cancellationToken);

    public async Task<Result<MailCounts>> Handle(CountMail request, CancellationToken cancellationToken) =>
        await database.Mails.CountByStatusAsync(cancellationToken);

    public async Task<Result<MailCounts>> Handle(CountMailTroubles request, CancellationToken cancellationToken)
    {
        var (hasServer, since) = (queue.CanDeliver, time.GetUtcNow().AddDays(-14));
        return await database.Mails
            .Where(each => (each.Status == MailStatus.Waiting && (!hasServer || each.Fault != null))
                || (each.Status == MailStatus.Failed && each.LastAttemptAt > since))
            .CountByStatusAsync(cancellationToken);
    }
}
