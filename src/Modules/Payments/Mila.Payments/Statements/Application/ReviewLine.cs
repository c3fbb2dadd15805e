using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

internal enum LineAction
{
    Book,
    Ignore,
    Undo,
}

/// <param name="MemberIds">Whom to book it for; by default those suggested.</param>
internal sealed record ReviewLine(Guid Id, LineAction Action, IReadOnlyList<Guid>? MemberIds = null) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class ReviewLineHandler(PaymentsDbContext database, DebitBooking debitBooking, ISender sender) : IHandler<ReviewLine>
{
    public async Task<Result<Unit>> Handle(ReviewLine request, CancellationToken cancellationToken)
    {
        if (await database.BankLines.FindAsync([request.Id], cancellationToken) is not { } line)
        {
            return BankLine.Outdated;
        }

        var debits = await database.Debits.Where(debit => line.DebitIds.Contains(debit.Id)).ToListAsync(cancellationToken);
        return request.Action switch
        {
            LineAction.Ignore => line.SetAside(isReview: true),
            LineAction.Book when line.Amount < 0 => await BookReturnAsync(line, debits, cancellationToken),
            LineAction.Book => await BookTransferAsync(line, request.MemberIds ?? [], cancellationToken),
            LineAction.Undo when line.Amount < 0 => await UndoReturnAsync(line, debits, cancellationToken),
            LineAction.Undo => await UndoCreditAsync(line, debits, cancellationToken),
            _ => FieldErrors.NotOneOf("act", $"{request.Action}", WireNames.All<LineAction>()),
        };
    }

    private async Task<Result<Unit>> BookTransferAsync(BankLine line, IReadOnlyList<Guid> chosen, CancellationToken cancellation)
    {
        if (!line.IsWaiting)
        {
            return BankLine.Outdated;
        }

        // Also for a suggestion: the household may have changed since the import.
        var households = new Households((await sender.Send(new GetPeopleOfHouseholds(), cancellation)).Value);
        var payerIds = households.PayersOf(chosen.Count > 0 ? chosen : line.MemberIds);
        if (payerIds.Count == 0)
        {
            return Error.Invalid(null, "no_member", Phrase.Of("Please choose the member who paid."));
        }

        var open = (await sender.Send(new GetOpenItems { OfPayersOf = payerIds }, cancellation)).Value;
        var receipts = line.BookAsTransfer(MatchReason.ByHand, new OpenAmounts(open).Divide(line.Amount, payerIds));
        return receipts.Failed ? receipts.Errors[0] : await sender.Send(new BookReceipts(receipts.Value), cancellation);
    }

    private async Task<Result<Unit>> BookReturnAsync(BankLine line, List<Debit> suggested, CancellationToken cancellation)
    {
        if (!line.IsWaiting || suggested.SingleOrDefault() is not { } debit || !debit.CanBeReturned)
        {
            return BankLine.Outdated;
        }

        var booking = new DebitLineBooking(debitBooking);
        var returned = booking.Return(line, MatchReason.ByHand, debit);
        if (returned.Failed)
        {
            return returned;
        }

        await booking.RecordAsync(cancellation);
        return Result.Done;
    }

    private async Task<Result<Unit>> UndoReturnAsync(BankLine line, List<Debit> debits, CancellationToken cancellation)
    {
        var returned = debits.Find(debit => debit.Status == DebitStatus.Returned);
        var unbooked = line.Unbook(MatchReason.Undone, returned);
        if (unbooked.Failed || returned is null)
        {
            return unbooked;
        }

        return await debitBooking.UndoReturnAsync(returned, cancellation);
    }

    private async Task<Result<Unit>> UndoCreditAsync(BankLine line, List<Debit> debits, CancellationToken cancellation)
    {
        var reversals = line.Reversals();
        var unbooked = line.Unbook(MatchReason.Undone);
        if (unbooked.Failed)
        {
            return unbooked;
        }

        foreach (var ofRun in debits.Where(debit => debit.Status == DebitStatus.Collected).GroupBy(debit => debit.RunId))
        {
            var run = await database.Runs.SingleAsync(run => run.Id == ofRun.Key, cancellation);
            (await debitBooking.ReopenAsync(run, ofRun, cancellation)).ThrowIfFailed();
        }

        return await sender.Send(new ReverseReceipts(reversals), cancellation);
    }
}
