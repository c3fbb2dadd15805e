using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Mail.Application.Queue;

/// <summary>Makes one mail, or all of one status, due at once, and answers how many. Sent mail stays sent.</summary>
internal sealed record RetryMail(Guid? Id = null, MailStatus? Status = null) : ICommand<int>
{
    public Permission Permission => MailPermissions.Manage;
}

/// <summary>Takes a mail that has not been sent out of the queue.</summary>
internal sealed record DiscardMail(Guid Id) : ICommand<int>
{
    public Permission Permission => MailPermissions.Manage;
}

internal sealed class RetryMailHandler(MailDbContext database) : IHandler<RetryMail, int>, IHandler<DiscardMail, int>
{
    public async Task<Result<int>> Handle(RetryMail request, CancellationToken cancellationToken) =>
        await database.Mails.Where(each => each.Id == request.Id || each.Status == request.Status).RetryAsync(cancellationToken);

    public async Task<Result<int>> Handle(DiscardMail request, CancellationToken cancellationToken)
    {
        var count = await database.Mails
            .Where(each => each.Id == request.Id && each.Status != MailStatus.Sent)
            .ExecuteDeleteAsync(cancellationToken);
        return count > 0 ? count : Error.Conflict("already_sent", Phrase.Of("This mail has been sent already."));
    }
}
