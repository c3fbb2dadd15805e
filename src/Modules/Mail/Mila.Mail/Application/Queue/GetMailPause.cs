using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Mail.Application.Queue;

/// <summary>Why no mail goes out, if the server refuses the club's account.</summary>
internal sealed record GetMailPause : IQuery<MailPause?>
{
    public Permission Permission => MailPermissions.Manage;
}

internal sealed record MailPause(MailFault Fault, string? Detail, DateTimeOffset Until);

internal sealed class GetMailPauseHandler(MailDbContext database) : IHandler<GetMailPause, MailPause?>
{
    public async Task<Result<MailPause?>> Handle(GetMailPause request, CancellationToken cancellationToken) => Result.Of(
        await database.Mails
            .Where(mail => mail.Status == MailStatus.Waiting && mail.NextAttemptAt != null && MailFaultWords.Pausing.Contains(mail.Fault))
            .OrderBy(mail => mail.NextAttemptAt)
            .Select(mail => new MailPause(mail.Fault!.Value, mail.FaultDetail, mail.NextAttemptAt!.Value))
            .FirstOrDefaultAsync(cancellationToken));
}
