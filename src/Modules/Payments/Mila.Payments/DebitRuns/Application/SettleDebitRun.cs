using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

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

internal sealed class SettleDebitRunHandler(PaymentsDbContext database, DebitBooking booking, Consequences consequences, ClubClock clock)
    : IHandler<SettleDebitRun>
{
    public async Task<Result<Unit>> Handle(SettleDebitRun request, CancellationToken cancellationToken)
    {
        if (await database.Runs.FindAsync([request.Id], cancellationToken) is not { } run)
        {
            return RunSummary.NotFound;
        }

        var debits = await database.Debits.Where(debit => debit.RunId == run.Id).ToListAsync(cancellationToken);
        consequences.Warn("booked_early", request.Action == RunAction.Collect ? RunWarnings.BeforeBooking(run, clock.Today) : null);
        consequences.Warn("payers_told", request.Action == RunAction.Cancel ? RunWarnings.BeforeCancelling(run) : null);
        return request.Action switch
        {
            RunAction.Collect => await RecordAsync(run.Collect(debits), booking.RecordCollectedAsync, cancellationToken),
            RunAction.Cancel => await RecordAsync(run.Cancel(debits), booking.RecordCancelledAsync, cancellationToken),
            RunAction.Reopen => await booking.ReopenAsync(run, debits, cancellationToken),
            _ => FieldErrors.NotOneOf("act", $"{request.Action}", WireNames.All<RunAction>()),
        };
    }

    private static async Task<Result<Unit>> RecordAsync(
        Result<List<Debit>> changed, Func<IReadOnlyList<Debit>, CancellationToken, Task> record, CancellationToken cancellation)
    {
        if (changed.Failed)
        {
            return changed.Errors[0];
        }

        await record(changed.Value, cancellation);
        return Result.Done;
    }
}
