using MediatR;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>For a debit whose payment was taken back by mistake, while its items are still open as it left them.</summary>
internal sealed record BookDebitAgain(Guid DebitId) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class BookDebitAgainHandler(PaymentsDbContext database, DebitBooking booking) : IHandler<BookDebitAgain>
{
    public async Task<Result<Unit>> Handle(BookDebitAgain request, CancellationToken cancellationToken)
    {
        if (await database.Debits.FindAsync([request.DebitId], cancellationToken) is not { } debit)
        {
            return Debit.Outdated;
        }

        var booked = debit.BookAgain();
        if (booked.Failed)
        {
            return booked;
        }

        await booking.RecordBookedAgainAsync(debit, cancellationToken);
        return Result.Done;
    }
}
