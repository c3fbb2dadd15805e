using Microsoft.EntityFrameworkCore;
using Mila.Mail.Application.Queue;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Secrets;

namespace Mila.Mail.Application.Demo;

/// <summary>All of the demo's mail, newest first and with its links. Outside the demo there is no such thing.</summary>
internal sealed record ReadDemoMailbox(Paging Paging) : IQuery<Paged<DemoMail>>
{
    public Permission Permission => MailPermissions.ReadDemoMailbox;
}

internal sealed record DemoMail(string Recipient, string Subject, string Text);

internal sealed class ReadDemoMailboxHandler(MailDbContext database, SecretBox secrets, DemoClub? demo = null)
    : IHandler<ReadDemoMailbox, Paged<DemoMail>>
{
    public async Task<Result<Paged<DemoMail>>> Handle(ReadDemoMailbox request, CancellationToken cancellationToken)
    {
        if (demo is null)
        {
            return Error.NotFound(Phrase.Of("There is nothing at this address."));
        }

        var page = await database.Mails.AsNoTracking().OrderByDescending(each => each.Id).ToPageAsync(request.Paging, cancellationToken);
        return page.Map(each => new DemoMail(each.Recipient, each.Subject, each.Open(secrets).Text));
    }
}
