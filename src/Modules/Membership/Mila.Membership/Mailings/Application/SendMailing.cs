using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <summary>Queues one mail for each address, and notes who needs a letter.</summary>
internal sealed record SendMailing(Guid Id) : ICommand
{
    public Permission Permission => MailingPermissions.Manage;
}

/// <summary>Queues the mails that have failed again, and answers how many.</summary>
internal sealed record RetryMailing(Guid Id) : ICommand<int>
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed class SendMailingHandler(
    MailingLoader loader,
    MemberReader reader,
    IMailQueue queue,
    IMailHistory history,
    UnsubscribeLinks links,
    Consequences consequences,
    ActorContext actors,
    ClubClock clock) : IHandler<SendMailing>, IHandler<RetryMailing, int>
{
    private const int ChunkSize = 1000;

    private static readonly Effect Mails = new("mailing_mails", (count, _) =>
        Phrase.Count(count, "{0} mail goes out.", "{0} mails go out."));

    private static readonly Effect Letters = new("mailing_letters", (count, _) =>
        Phrase.Count(
            count, "{0} member has no e-mail address and needs a letter.", "{0} members have no e-mail address and need a letter."));

    private static readonly Effect Unreachable = new("mailing_unreachable", (count, _) =>
        Phrase.Count(count, "{0} of them has no postal address either.", "{0} of them have no postal address either."));

    public async Task<Result<Unit>> Handle(SendMailing request, CancellationToken cancellationToken)
    {
        var mailing = await loader.LockDraftAsync(request.Id, cancellationToken);
        var template = (await loader.TemplateAsync(mailing, cancellationToken)).Value;
        var recipients = await loader.RecipientsAsync(mailing, cancellationToken);
        if (recipients.Members == 0)
        {
            return Error.Invalid(null, "no_recipients", Phrase.Of("This mailing has no recipients."));
        }

        var attachments = await loader.AttachmentsAsync(mailing, cancellationToken);
        foreach (var chunk in recipients.ByMail.Chunk(ChunkSize))
        {
            var members = (await reader.LoadAsync(chunk, cancellationToken)).Where(member => member.Data.Email is not null);
            await queue.EnqueueAsync([.. members.Select(MailTo)], cancellationToken);
        }

        await loader.FilesOf(mailing.Id)
            .ExecuteUpdateAsync(files => files.SetProperty(file => file.Content, Array.Empty<byte>()), cancellationToken);
        mailing.MarkSent(recipients, actors.Current, clock.Now);
        consequences.Add(Mails, recipients.ByMail.Count);
        consequences.Add(Letters, recipients.ByLetter.Count);
        consequences.Add(Unreachable, recipients.Unreachable.Count);
        return Result.Done;

        OutgoingMail MailTo(MemberRecord member) =>
            MailingLoader.MailOf(mailing, member.Data.Email!, template.For(member.Data), attachments) with
            {
                ToName = MemberData.NameOf(member.Data.FirstName, member.Data.LastName, null),
                IsBulk = true,
                MemberId = member.Id,
                Reference = mailing.Id,
                UnsubscribeLink = mailing.IsOfficial ? null : links.LinkFor(member.Id, member.Data.Email!),
            };
    }

    public async Task<Result<int>> Handle(RetryMailing request, CancellationToken cancellationToken) =>
        await history.RetryAsync((await loader.ReadAsync(request.Id, cancellationToken)).Id, cancellationToken);
}
