using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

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
    PaymentsDbContext database,
    DebitReader reader,
    NoticeSender noticeSender,
    ISettings settings,
    Consequences consequences,
    ClubClock clock) : IHandler<NotifyPayers>, IHandler<PrintPreNotifications, Download>
{
    public async Task<Result<Unit>> Handle(NotifyPayers request, CancellationToken cancellationToken)
    {
        if (await database.Runs.FindAsync([request.RunId], cancellationToken) is not { } run)
        {
            return RunSummary.NotFound;
        }

        var debits = await PendingAsync(run, cancellationToken);
        consequences.Warn(run.NotifiedOn is null ? "short_notice" : "payers_told", RunWarnings.BeforeAnnouncing(run, clock.Today));
        var announced = run.Announce(debits, clock.Today);
        if (announced.Failed)
        {
            return announced;
        }

        var notices = await NoticesAsync(run, debits, cancellationToken);
        var byMail = notices.FindAll(notice => noticeSender.ReachesByMail(notice.To));
        await noticeSender.MailAsync(byMail, run.Id, cancellationToken);
        consequences.Add(NoticeEffects.Mails, byMail.Count);
        consequences.Add(NoticeEffects.Letters, notices.Count - byMail.Count);
        NoticeSender.WarnOfUnreachable(notices.Except(byMail).Select(notice => notice.To), consequences);
        return Result.Done;
    }

    public async Task<Result<Download>> Handle(PrintPreNotifications request, CancellationToken cancellationToken)
    {
        if (await database.Runs.FindAsync([request.RunId], cancellationToken) is not { } run)
        {
            return RunSummary.NotFound;
        }

        var notices = await NoticesAsync(run, await PendingAsync(run, cancellationToken), cancellationToken);
        return noticeSender.Print($"{run.MessageId}.pdf", notices.FindAll(notice => !noticeSender.ReachesByMail(notice.To)));
    }

    private static Phrase Announcement(DebitRun run, NamedDebit named)
    {
        var hasCharge = named.Itemisation.People.Any(person => person.Lines.Any(line => line.IsCharge));
        if (named.Itemisation.NamesOthers || hasCharge)
        {
            return Phrase.Of(
                "On {0:d} we will collect {1:C} by SEPA direct debit, for what is listed below. "
                + "Please make sure that the account covers it.",
                run.CollectOn,
                named.Debit.Amount);
        }

        return Phrase.Of(
            "On {0:d} we will collect the membership fee for {1}, {2:C}, by SEPA direct debit. "
            + "Please make sure that the account covers it.",
            run.CollectOn,
            named.Payer!.Name,
            named.Debit.Amount);
    }

    private Task<List<Debit>> PendingAsync(DebitRun run, CancellationToken cancellation) => database.Debits.AsNoTracking()
        .Where(debit => debit.RunId == run.Id && debit.Status == DebitStatus.Pending)
        .ToListAsync(cancellation);

    private async Task<List<Notice>> NoticesAsync(DebitRun run, List<Debit> debits, CancellationToken cancellation) =>
    [
        .. (await reader.NameAsync(debits, cancellation))
            .Where(named => named.Payer is { HasDied: false })
            .Select(named => NoticeOf(run, named)),
    ];

    private Notice NoticeOf(DebitRun run, NamedDebit named)
    {
        Phrase[] references =
        [
            Phrase.Of("Creditor id: {0}", run.CreditorId ?? settings.Get(SepaSettings.CreditorId)),
            Phrase.Of("Mandate reference: {0}", named.Debit.MandateReference),
        ];
        Phrase[] text = [Announcement(run, named), .. named.Itemisation.Paragraphs, Phrase.Join("\n", references)];
        return new(named.Payer!, Phrase.Of("Notice of a direct debit"), text) { Mentions = named.Itemisation.Mentions };
    }
}
