using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>
/// A line that nobody has assigned in half a year is most likely a stranger's, and Mila has no business keeping it.
/// The books are such a business, and there it waits until it has a category.
/// </summary>
internal sealed record ForgetUnassignedDetails : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class ForgetUnassignedDetailsHandler(PaymentsDbContext database, KeptDetails kept, ClubClock clock)
    : IHandler<ForgetUnassignedDetails>
{
    public async Task<Result<Unit>> Handle(ForgetUnassignedDetails request, CancellationToken cancellationToken)
    {
        var before = clock.Now - BankLine.DetailsKeptFor;
        var keptFrom = kept.From ?? DateOnly.MaxValue;
        var old = await database.BankLines
            .Where(line => line.BookedOn < keptFrom)
            .Where(line => (line.ReviewedAt ?? line.ImportedAt) < before && (line.Status != LineStatus.Booked || line.PartnerId != null))
            .Where(line => WaitingLines.Statuses.Contains(line.Status) || line.Name != null || line.Purpose != null || line.Iban != null
                || line.ReferenceText != null || line.MandateReference != null)
            .ToListAsync(cancellationToken);
        foreach (var line in old.Where(line => !line.MustBeSeen))
        {
            (line.IsWaiting ? line.SetAside(MatchReason.NeverAssigned) : Result.Done).ThrowIfFailed();
            line.ForgetDetails();
        }

        var uploadedBefore = clock.Now - StatementUpload.KeptFor;
        await database.StatementUploads.Where(upload => upload.UploadedAt < uploadedBefore).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
