using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Application.Debits;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Application.Statements;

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

internal sealed class ReviewLineHandler(PaymentsDbContext database, DatabaseSession session, DebitBook debits, ISender sender)
    : IHandler<ReviewLine>
{
    private static readonly Error Outdated = Error.Conflict("line_changed", Phrase.Of("This entry has been dealt with meanwhile."));

    public async Task<Result<Unit>> Handle(ReviewLine request, CancellationToken cancellationToken)
    {
        await session.LockAsync(PaymentsDbContext.Lock, cancellationToken);
        var line = await database.BankLines.FindAsync([request.Id], cancellationToken);
        if (line is null || (request.Action == LineAction.Undo ? line.Status != LineStatus.Booked : !line.IsWaiting))
        {
            return Outdated;
        }

        if (request.Action == LineAction.Ignore)
        {
            line.Ignore();
            return Result.Done;
        }

        var itsDebits = await database.Debits.Where(debit => line.DebitIds.Contains(debit.Id)).ToListAsync(cancellationToken);
        if (request.Action == LineAction.Undo)
        {
            return await UndoAsync(line, itsDebits, cancellationToken);
        }

        var payers = request.MemberIds is [_, ..] chosen ? chosen : line.MemberIds;
        return line.Amount < 0
            ? await BookReturnAsync(line, itsDebits, cancellationToken)
            : await BookTransferAsync(line, payers, cancellationToken);
    }

    private async Task<Result<Unit>> BookTransferAsync(BankLine line, IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        if (memberIds.Count == 0)
        {
            return Error.Invalid(null, "no_member", Phrase.Of("Please choose the member who paid."));
        }

        List<OpenCycle> open = [];
        foreach (var memberId in memberIds.Distinct())
        {
            open.AddRange((await sender.Send(new GetOpenCycles(memberId), cancellation)).Value);
        }

        var receipts = new TransferMatcher(open, MandateIndex.Empty).Book(line, MatchReason.ByHand, [.. memberIds.Distinct()]);
        return await sender.Send(new BookReceipts(receipts), cancellation);
    }

    private async Task<Result<Unit>> BookReturnAsync(BankLine line, List<Debit> suggested, CancellationToken cancellation)
    {
        if (suggested is not [{ CanBeReturned: true } debit])
        {
            return Outdated;
        }

        await debits.ReturnAsync([DebitReturn.In(line, debit)], cancellation);
        line.BookForDebits(MatchReason.ByHand, suggested);
        return Result.Done;
    }

    private async Task<Result<Unit>> UndoAsync(BankLine line, List<Debit> itsDebits, CancellationToken cancellation)
    {
        if (line.Amount < 0 && itsDebits is [{ Status: DebitStatus.Returned } returned])
        {
            await debits.UndoReturnAsync(returned, cancellation);
            line.Wait(MatchReason.Undone, [returned.MemberId], returned.Id);
            return Result.Done;
        }

        await debits.UndoCollectionAsync(line.Amount > 0 ? itsDebits : [], cancellation);
        await sender.Send(
            new ReverseReceipts([.. line.MemberIds.Zip(line.ReceiptIds, (member, receipt) => (member, receipt, (string?)null))]),
            cancellation);
        line.Wait(MatchReason.Undone);
        return Result.Done;
    }
}
