using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Mail.Application.Queue;

internal sealed record GetMail(Guid Id) : IQuery<MailDetails>
{
    public Permission Permission => MailPermissions.Manage;
}

/// <param name="Text">Null if the mail holds a sign-in link.</param>
internal sealed record MailDetails(MailResult Result, int Attempts, DateTimeOffset? NextAttemptAt, MailFault? Fault, string? Text);

internal sealed class GetMailHandler(MailDbContext database) : IHandler<GetMail, MailDetails>
{
    public async Task<Result<MailDetails>> Handle(GetMail request, CancellationToken cancellationToken)
    {
        var asked = database.Mails.AsNoTracking().Where(each => each.Id == request.Id);
        return await asked.SingleOrDefaultAsync(cancellationToken) is { } found
            ? new MailDetails(
                await asked.AsResults().SingleAsync(cancellationToken),
                found.Attempts,
                found.NextAttemptAt,
                found.Fault,
                found.Kind == MailKind.SignInLink ? null : found.Text)
            : Error.NotFound(Phrase.Of("There is no such mail."));
    }
}
