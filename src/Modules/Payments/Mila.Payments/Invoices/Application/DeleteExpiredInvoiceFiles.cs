using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Invoices.Application;

/// <summary>Completes an erasure, once the club need not keep the PDFs that name the person.</summary>
internal sealed record DeleteExpiredInvoiceFiles : ICommand
{
    public Permission Permission => PaymentPermissions.ReadRetainedInvoices;
}

internal sealed class DeleteExpiredInvoiceFilesHandler(PaymentsDbContext database, ClubClock clock) : IHandler<DeleteExpiredInvoiceFiles>
{
    public async Task<Result<Unit>> Handle(DeleteExpiredInvoiceFiles request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        await database.InvoiceFiles.Where(file => file.KeptUntil < today).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
