using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Application.Debits;

internal enum RunAction
{
    /// <summary>Books its pending debits as collected, without a statement.</summary>
    Collect,
    Cancel,

    /// <summary>Undoes the booking: its collected debits are pending again.</summary>
    Reopen,
}

internal sealed record SettleDebitRun(Guid Id, RunAction Action) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class SettleDebitRunHandler(
    PaymentsDbContext database, DatabaseSession session, DebitBook book, UnitOfWork unitOfWork) : IHandler<SettleDebitRun>
{
    public async Task<Result<Unit>> Handle(SettleDebitRun request, CancellationToken cancellationToken)
    {
        await session.LockAsync(PaymentsDbContext.Lock, cancellationToken);
        if (await database.Runs.FindAsync([request.Id], cancellationToken) is not { } run)
        {
            return RunSummary.NotFound;
        }

        var status = request.Action == RunAction.Reopen ? DebitStatus.Collected : DebitStatus.Pending;
        var debits = await database.Debits.Where(debit => debit.RunId == run.Id && debit.Status == status).ToListAsync(cancellationToken);
        if (debits.Count == 0)
        {
            return Error.Conflict("run_settled", Phrase.Of("This debit run has been booked or cancelled meanwhile."));
        }

        var step = await ApplyAsync(request.Action, run, debits, cancellationToken);
        unitOfWork.Raise(new DebitRunChanged(run.Id, run.Name, step, debits.Count, debits.Sum(debit => debit.Amount)));
        return Result.Done;
    }

    private async Task<RunStep> ApplyAsync(RunAction action, DebitRun run, List<Debit> debits, CancellationToken cancellation)
    {
        switch (action)
        {
            case RunAction.Collect:
                await book.CollectAsync(debits.ConvertAll(debit => (debit, run.CollectOn)), cancellation);
                return RunStep.Collected;
            case RunAction.Reopen:
                await book.UndoCollectionAsync(debits, cancellation);
                return RunStep.Reopened;
            default:
                await book.CancelAsync(debits, cancellation);
                return RunStep.Cancelled;
        }
    }
}
