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
internal sealed record MailingPreview(Reach Reach, int Index, MemberData? Member, Result<PersonalText> Text)
{
    public int Count => Reach.ByMail.Count + Reach.ByLetter.Count;
}

/// <summary>Sends that preview to the actor's own address.</summary>
internal sealed record SendMailingTest(Guid Id, int Index) : ICommand
{
    public Permission Permission => MailingPermissions.Manage;
}

internal sealed class PreviewMailingHandler(MailingDesk desk, MemberReader reader, IMailQueue queue, ActorContext actors)
    : IHandler<PreviewMailing, MailingPreview>, IHandler<SendMailingTest>
{
    public async Task<Result<MailingPreview>> Handle(PreviewMailing request, CancellationToken cancellationToken) =>
        await PreviewAsync(await desk.ReadAsync(request.Id, cancellationToken), request.Index, cancellationToken);

    public async Task<Result<Unit>> Handle(SendMailingTest request, CancellationToken cancellationToken)
    {
        var mailing = await desk.LockDraftAsync(request.Id, cancellationToken);
        var text = (await PreviewAsync(mailing, request.Index, cancellationToken)).Text.Value;
        var address = EmailAddress.Parse(actors.Current.Name, allowLocalHost: true).Value;
        var test = MailingDesk.MailOf(mailing, address.Value, text, await desk.AttachmentsAsync(mailing, cancellationToken));
        await queue.EnqueueAsync(test with { Subject = Phrase.Of("Test: {0}", text.Subject) }, cancellationToken);
        return Result.Done;
    }

    private async Task<MailingPreview> PreviewAsync(Mailing mailing, int wanted, CancellationToken cancellation)
    {
        var reach = await desk.ReachAsync(mailing, cancellation);
        List<Guid> recipients = [.. reach.ByMail, .. reach.ByLetter];
        var index = Math.Max(0, Math.Min(wanted, recipients.Count - 1));
        var member = await reader.LoadAsync([.. recipients.Skip(index).Take(1)], cancellation) is [var found] ? found.Data : null;
        return new(reach, index, member, (await desk.TemplateAsync(mailing, cancellation)).Map(template => template.For(member ?? new())));
    }
}
