using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Refunds.Application;

internal sealed record ListRefundRuns(Paging Paging) : IQuery<Paged<RefundSummary>>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

internal sealed record GetRefundRun(Guid Id, Paging Paging) : IQuery<(RefundSummary Run, Paged<NamedRefund> Refunds)>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

internal sealed record GetRefundFile(Guid Id) : IQuery<Download>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed record RefundSummary(RefundRun Run, decimal Sum, int Ordered, int TakenBack, int Cancelled, bool HasFile)
{
    public RefundStatus Status => (Ordered, Cancelled) switch
    {
        (not 0, _) => RefundStatus.Ordered,
        (_, not 0) => RefundStatus.Cancelled,
        _ => RefundStatus.TakenBack,
    };

    /// <summary>Why the file is not given out. At the bank it would pay what Mila counts as credit again.</summary>
    public Phrase? Withheld => this switch
    {
        { Cancelled: > 0 } => Phrase.Of("This file is cancelled, and must not go to the bank."),
        { TakenBack: > 0 } => Phrase.Of("A refund in this file has been taken back, so the file must not go to the bank any more."),
        { HasFile: false } => Phrase.Of("The file was deleted with the data of someone in it."),
        _ => null,
    };
}

/// <param name="Payer">Null if the payer has been deleted.</param>
/// <param name="Account">The holder and as much of the IBAN as the actor may see; null once it is forgotten.</param>
internal sealed record NamedRefund(Addressee? Payer, decimal Amount, RefundStatus Status, string? Account);

internal sealed class ReadRefundRunsHandler(PaymentsDbContext database, ISender sender, ActorContext actors)
    : IHandler<ListRefundRuns, Paged<RefundSummary>>,
        IHandler<GetRefundRun, (RefundSummary Run, Paged<NamedRefund> Refunds)>,
        IHandler<GetRefundFile, Download>
{
    public async Task<Result<Paged<RefundSummary>>> Handle(ListRefundRuns request, CancellationToken cancellationToken) =>
        await Summaries(database.RefundRuns.OrderByDescending(run => run.Id)).ToPageAsync(request.Paging, cancellationToken);

    public async Task<Result<(RefundSummary Run, Paged<NamedRefund> Refunds)>> Handle(
        GetRefundRun request, CancellationToken cancellationToken)
    {
        if (await FindAsync(request.Id, cancellationToken) is not { } summary)
        {
            return RefundRun.NotFound;
        }

        var refunds = await database.Refunds.AsNoTracking().Where(refund => refund.RunId == request.Id)
            .OrderBy(refund => refund.EndToEndId)
            .ToPageAsync(request.Paging, cancellationToken);
        var payers = await sender.AddresseesAsync(refunds.Items.Select(refund => refund.PayerId), cancellationToken);
        return (summary, refunds.Map(
            refund => new NamedRefund(payers.GetValueOrDefault(refund.PayerId), refund.Amount, refund.Status, AccountOf(refund))));
    }

    public async Task<Result<Download>> Handle(GetRefundFile request, CancellationToken cancellationToken)
    {
        if (await FindAsync(request.Id, cancellationToken) is not { } summary)
        {
            return RefundRun.NotFound;
        }

        if (summary.Withheld is { } reason)
        {
            return Error.Conflict("file_withheld", reason);
        }

        var found = await database.RefundFiles.AsNoTracking().SingleAsync(file => file.RunId == request.Id, cancellationToken);
        return Download.Of($"{summary.Run.MessageId}.xml", "application/xml", found.Content);
    }

    private string? AccountOf(Refund refund)
    {
        var maySee = actors.Current.ScopeOf(PaymentPermissions.ReadFullIbans) == Scope.All;
        return refund.Iban.Length == 0
            ? null
            : $"{refund.AccountHolder}, {(maySee ? BankNumbers.InGroups(refund.Iban) : BankNumbers.Masked(refund.Iban))}";
    }

    private Task<RefundSummary?> FindAsync(Guid id, CancellationToken cancellation) =>
        Summaries(database.RefundRuns.Where(run => run.Id == id)).SingleOrDefaultAsync(cancellation);

    private IQueryable<RefundSummary> Summaries(IQueryable<RefundRun> runs) => runs.AsNoTracking().Select(run => new RefundSummary(
        run,
        database.Refunds.Where(refund => refund.RunId == run.Id).Sum(refund => refund.Amount),
        database.Refunds.Count(refund => refund.RunId == run.Id && refund.Status == RefundStatus.Ordered),
        database.Refunds.Count(refund => refund.RunId == run.Id && refund.Status == RefundStatus.TakenBack),
        database.Refunds.Count(refund => refund.RunId == run.Id && refund.Status == RefundStatus.Cancelled),
        database.RefundFiles.Any(file => file.RunId == run.Id)));
}
