using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <summary>Queues one mail for each address, and notes who needs a letter.</summary>
internal sealed record SendMailing(Guid Id) : ICommand, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

/// <summary>Queues the mails that have failed again, and answers how many.</summary>
internal sealed record RetryMailing(Guid Id) : ICommand<int>, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

internal sealed class SendMailingHandler(
    MailingLoader loader,
    MailingAudience audience,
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

    private static readonly Effect Deceased = new("mailing_deceased", (count, _) =>
        Phrase.Count(count, "{0} member has died, and is left out.", "{0} members have died, and are left out."));

    public async Task<Result<Unit>> Handle(SendMailing request, CancellationToken cancellationToken)
    {
        var mailing = await loader.LockDraftAsync(request.Id, cancellationToken);
        var template = (await loader.TemplateAsync(mailing, cancellationToken)).Value;
        var recipients = await audience.RecipientsAsync(mailing, cancellationToken);
        if (recipients.Members == 0)
        {
            return Error.Invalid(null, "no_recipients", Phrase.Of("This mailing has no recipients."));
        }

        var attachments = await loader.AttachmentsAsync(mailing, cancellationToken);
        var replyTo = await loader.ReplyAddressAsync(mailing, cancellationToken);
        foreach (var chunk in recipients.Mails.Chunk(ChunkSize))
        {
            var addresses = await reader.LoadEachAsync(chunk, cancellationToken);
            await queue.EnqueueAsync(addresses.ConvertAll(MailTo), cancellationToken);
        }

        await loader.FilesOf(mailing.Id)
            .ExecuteUpdateAsync(files => files.SetProperty(file => file.Content, Array.Empty<byte>()), cancellationToken);
        mailing.MarkSent(recipients, actors.Current, clock.Now);
        consequences.Add(Mails, recipients.Mails.Count);
        consequences.Add(Letters, recipients.ByLetter.Count);
        consequences.Add(Unreachable, recipients.Unreachable.Count);
        consequences.Add(Deceased, recipients.Deceased);
        return Result.Done;

        OutgoingMail MailTo(List<MemberRecord> readers)
        {
            var first = readers[0];
            return MailingLoader.MailOf(mailing, template, first.Data.Email!, readers) with
            {
                ToName = MemberData.NameOf(first.Data.FirstName, first.Data.LastName, null),
                ReplyTo = replyTo,
                Attachments = attachments,
                IsBulk = true,
                Reference = mailing.Id,
                UnsubscribeLink = mailing.IsOfficial ? null : links.LinkFor(first.Id, first.Data.Email!),
            };
        }
    }

    public async Task<Result<int>> Handle(RetryMailing request, CancellationToken cancellationToken)
    {
        var mailing = await loader.ReadAsync(request.Id, cancellationToken);
        return await history.RetryAsync(await audience.MailOfAsync(mailing, cancellationToken), cancellationToken);
    }
}
