using MediatR;
using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <param name="Index">Which of the mails and letters, from 0.</param>
internal sealed record PreviewMailing(Guid Id, int Index) : IQuery<MailingPreview>, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

/// <param name="Readers">Those of this mail or letter; none if the mailing reaches nobody.</param>
/// <param name="Text">Fails if a placeholder's field has been deleted since.</param>
internal sealed record MailingPreview(Recipients Recipients, int Index, IReadOnlyList<MemberRecord> Readers, Result<PersonalText> Text)
{
    public int Count => Recipients.Mails.Count + Recipients.Letters.Count;
}

/// <summary>Sends that preview to the actor's own address.</summary>
internal sealed record SendMailingTest(Guid Id, int Index) : ICommand, IAboutMailing
{
    public Permission Permission => MailingPermissions.Manage;

    Guid? IAboutMailing.MailingId => Id;
}

internal sealed class PreviewMailingHandler(
    MailingLoader loader, MailingAudience audience, MemberReader reader, IMailQueue queue, ActorContext actors)
    : IHandler<PreviewMailing, MailingPreview>, IHandler<SendMailingTest>
{
    public async Task<Result<MailingPreview>> Handle(PreviewMailing request, CancellationToken cancellationToken) =>
        await PreviewAsync(await loader.ReadAsync(request.Id, cancellationToken), request.Index, cancellationToken);

    public async Task<Result<Unit>> Handle(SendMailingTest request, CancellationToken cancellationToken)
    {
        var mailing = await loader.LockDraftAsync(request.Id, cancellationToken);
        var preview = await PreviewAsync(mailing, request.Index, cancellationToken);
        var template = (await loader.TemplateAsync(mailing, cancellationToken)).Value;
        var address = EmailAddress.Parse(actors.Current.Name, allowLocalHost: true).Value;
        var mail = MailingLoader.MailOf(mailing, template, address.Value, preview.Readers);
        var test = mail with
        {
            Subject = Phrase.Of("Test: {0}", mail.Subject),
            UserId = actors.Current.UserId,
            Attachments = await loader.AttachmentsAsync(mailing, cancellationToken),
            ReplyTo = await loader.ReplyAddressAsync(mailing, cancellationToken),
        };
        await queue.EnqueueAsync(test, cancellationToken);
        return Result.Done;
    }

    private async Task<MailingPreview> PreviewAsync(Mailing mailing, int wanted, CancellationToken cancellation)
    {
        var recipients = await audience.RecipientsAsync(mailing, cancellation);
        var index = Math.Max(0, Math.Min(wanted, recipients.All.Count() - 1));
        var readers = await reader.LoadAsync(recipients.All.ElementAtOrDefault(index) ?? [], cancellation);
        MemberData[] data = [.. readers.Select(member => member.Data).DefaultIfEmpty(new())];
        var isLetter = index >= recipients.Mails.Count;
        var template = await loader.TemplateAsync(mailing, cancellation);
        return new(recipients, index, readers, template.Map(parsed => isLetter ? parsed.ForLetter(data) : parsed.ForMail(data)));
    }
}
