using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Mail.Application.Queue;

/// <summary>Deletes sent and failed mail after 30 days, or after a year if it belongs to a mailing or the like.</summary>
internal sealed record PurgeMail : ICommand
{
    public Permission Permission => MailPermissions.Manage;
}

internal sealed class PurgeMailHandler(MailDbContext database, TimeProvider time) : IHandler<PurgeMail>
{
    public async Task<Result<Unit>> Handle(PurgeMail request, CancellationToken cancellationToken)
    {
        var (monthAgo, yearAgo) = (time.GetUtcNow().AddDays(-30), time.GetUtcNow().AddYears(-1));
        await database.Mails
            .Where(each => each.Status != MailStatus.Waiting)
            .Where(each => each.LastAttemptAt < yearAgo || (each.LastAttemptAt < monthAgo && each.Reference == null))
            .ExecuteDeleteAsync(cancellationToken);
        await database.Attachments
            .Where(attachment => !database.Mails.Any(each => each.AttachmentIds.Contains(attachment.Id)))
            .ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
