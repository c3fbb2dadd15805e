using MediatR;
using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

/// <param name="Index">Which of the recipients, from 0.</param>
internal sealed record PreviewMailing(Guid Id, int Index) : IQuery<MailingPreview>
{
    public Permission Permission => MailingPermissions.Manage;
}

/// <param name="Member">Null if the mailing reaches nobody.</param>
/// <param name="Text">Fails if a placeholder's field has been deleted since.</param>
internal sealed record MailingPreview(Recipients Recipients, int Index, MemberData? Member, Result<PersonalText> Text)
{
    public int Count => Recipients.ByMail.Count + Recipients.ByLetter.Count;

    public Guid? MemberId => Member is null ? null : Recipients.ByMail.Concat(Recipients.ByLetter).ElementAt(Index);
}

/// <summary>Sends that preview to the actor's own address.</summary>
internal sealed record SendMailingTest(Guid Id, int Index) : ICommand
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed class PreviewMailingHandler(MailingLoader loader, MemberReader reader, IMailQueue queue, ActorContext actors)
    : IHandler<PreviewMailing, MailingPreview>, IHandler<SendMailingTest>
{
    public async Task<Result<MailingPreview>> Handle(PreviewMailing request, CancellationToken cancellationToken) =>
        await PreviewAsync(await loader.ReadAsync(request.Id, cancellationToken), request.Index, cancellationToken);

    public async Task<Result<Unit>> Handle(SendMailingTest request, CancellationToken cancellationToken)
    {
        var mailing = await loader.LockDraftAsync(request.Id, cancellationToken);
        var preview = await PreviewAsync(mailing, request.Index, cancellationToken);
        var text = preview.Text.Value;
        var address = EmailAddress.Parse(actors.Current.Name, allowLocalHost: true).Value;
        var test = MailingLoader.MailOf(mailing, address.Value, text, await loader.AttachmentsAsync(mailing, cancellationToken));
        await queue.EnqueueAsync(
            test with { Subject = Phrase.Of("Test: {0}", text.Subject), MemberId = preview.MemberId, UserId = actors.Current.UserId },
            cancellationToken);
        return Result.Done;
    }

    private async Task<MailingPreview> PreviewAsync(Mailing mailing, int wanted, CancellationToken cancellation)
    {
        var recipients = await loader.RecipientsAsync(mailing, cancellation);
        List<Guid> ids = [.. recipients.ByMail, .. recipients.ByLetter];
        var index = Math.Max(0, Math.Min(wanted, ids.Count - 1));
        var member = await reader.LoadAsync([.. ids.Skip(index).Take(1)], cancellation) is [var found] ? found.Data : null;
        var template = await loader.TemplateAsync(mailing, cancellation);
        return new(recipients, index, member, template.Map(parsed => parsed.For(member ?? new())));
    }
}
