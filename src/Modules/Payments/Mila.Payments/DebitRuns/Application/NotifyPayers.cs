using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>The pre-notification, by mail to all who can be reached that way.</summary>
internal sealed record NotifyPayers(Guid RunId) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>The pre-notification as letters, for all who cannot.</summary>
internal sealed record PrintPreNotifications(Guid RunId) : IQuery<Download>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class NotifyPayersHandler(
    PaymentsDbContext database, NoticePost post, ISender sender, ISettings settings, Consequences consequences, ClubClock clock)
    : IHandler<NotifyPayers>, IHandler<PrintPreNotifications, Download>
{
    public async Task<Result<Unit>> Handle(NotifyPayers request, CancellationToken cancellationToken)
    {
        var (run, notices) = await NoticesAsync(request.RunId, cancellationToken);
        var byMail = notices.FindAll(notice => post.ReachesByMail(notice.To));
        await post.MailAsync(byMail, run.Id, cancellationToken);
        consequences.Add(NoticeEffects.Mails, byMail.Count);
        consequences.Add(NoticeEffects.Letters, notices.Count - byMail.Count);
        run.MarkNotified(clock.Today);
        return Result.Done;
    }

    public async Task<Result<Download>> Handle(PrintPreNotifications request, CancellationToken cancellationToken)
    {
        var (run, notices) = await NoticesAsync(request.RunId, cancellationToken);
        return post.Print($"{run.MessageId}.pdf", notices.FindAll(notice => !post.ReachesByMail(notice.To)));
    }

    private async Task<(DebitRun Run, List<Notice> Notices)> NoticesAsync(Guid runId, CancellationToken cancellation)
    {
        var run = await database.Runs.FindAsync([runId], cancellation) ?? throw new RuleViolationException(RunSummary.NotFound);
        var debits = await database.Debits.AsNoTracking().Where(debit => debit.RunId == runId && debit.Status == DebitStatus.Pending)
            .ToDictionaryAsync(debit => debit.PayerId, cancellation);
        var members = (await sender.Send(new GetMembers([.. debits.Keys]), cancellation)).Value;
        return (run, [.. members.Select(member => NoticeOf(run, debits[member.Id], member))]);
    }

    private Notice NoticeOf(DebitRun run, Debit debit, MemberRecord member)
    {
        var announcement = Phrase.Of(
            "On {0:d} we will collect the membership fee for {1}, {2:C}, by SEPA direct debit. "
            + "Please make sure that the account covers it.",
            run.CollectOn,
            member.Data.DisplayName,
            debit.Amount);
        Phrase[] references =
        [
            Phrase.Of("Creditor id: {0}", settings.Get(SepaSettings.CreditorId)),
            Phrase.Of("Mandate reference: {0}", debit.MandateReference),
        ];
        return new(member, Phrase.Of("Notice of a direct debit"), [announcement, Phrase.Join("\n", references)]);
    }
}
