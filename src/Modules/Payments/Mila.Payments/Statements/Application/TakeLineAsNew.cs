using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>A line that Mila took for a possible repeat is a payment of its own, and is matched like any new one.</summary>
internal sealed record TakeLineAsNew(Guid Id) : ICommand<LineState>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class TakeLineAsNewHandler(PaymentsDbContext database, StatementBooking booking, UnitOfWork unitOfWork)
    : IHandler<TakeLineAsNew, LineState>
{
    public async Task<Result<LineState>> Handle(TakeLineAsNew request, CancellationToken cancellationToken)
    {
        if (await database.BankLines.FindAsync([request.Id], cancellationToken) is not { } line || line.TakeAsNew().Failed)
        {
            return BankLine.Outdated;
        }

        await unitOfWork.SaveAsync(cancellationToken);
        database.ChangeTracker.Clear();
        await booking.BookAsync([], cancellationToken);
        return (await database.BankLines.FindAsync([request.Id], cancellationToken))!.State;
    }
}
