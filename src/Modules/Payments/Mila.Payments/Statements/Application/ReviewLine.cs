using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

internal enum LineAction
{
    Book,
    Ignore,

    /// <summary>A line that is booked or set aside waits again.</summary>
    Undo,
}

/// <param name="MemberIds">Whom to book it for as a transfer; by default it is booked as suggested.</param>
internal sealed record ReviewLine(Guid Id, LineAction Action, IReadOnlyList<Guid>? MemberIds = null) : ICommand
{
    /// <summary>The line's <see cref="BankLine.Stamp"/> as it was shown.</summary>
    public string? Seen { get; init; }

    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class ReviewLineHandler(
    PaymentsDbContext database, LineReview review, LineEffects effects, MatchingData data, ISender sender) : IHandler<ReviewLine>
{
    public async Task<Result<Unit>> Handle(ReviewLine request, CancellationToken cancellationToken)
    {
        var line = await review.BeginAsync(request.Id, cancellationToken);
        return request.Action switch
        {
            _ when request.Seen is { } seen && seen != line.Stamp => BankLine.Outdated,
            LineAction.Ignore => line.SetAside(line.Reason == MatchReason.MayBeKnown ? MatchReason.Repeated : MatchReason.NoFee),
            LineAction.Book when !line.IsWaiting => BankLine.Outdated,
            LineAction.Book when request.MemberIds is { } chosen => await BookTransferAsync(line, chosen, cancellationToken),
            LineAction.Book => await BookSuggestionAsync(line, cancellationToken),
            LineAction.Undo when line.Status == LineStatus.Ignored => line.BringBack(),
            LineAction.Undo when line.IsPaired => await UnpairAsync(line, cancellationToken),
            LineAction.Undo => await UnbookAsync(line, cancellationToken),
            _ => FieldErrors.NotOneOf("act", $"{request.Action}", WireNames.All<LineAction>()),
        };
    }

    private async Task<Result<Unit>> BookSuggestionAsync(BankLine line, CancellationToken cancellation)
    {
        if (line.SuggestedOriginalId is { } originalId)
        {
            return await review.ReverseAsync(line, originalId, cancellation);
        }

        var debits = await review.DebitsAsync(line.DebitIds, cancellation);
        return (line.Amount, debits) switch
        {
            ( < 0, _) => await review.ReturnAsync(line, debits, cancellation),
            (_, [var first, ..]) => await review.CollectAsync(line, first.RunId, debits, cancellation),
            _ => await BookTransferAsync(line, line.MemberIds, cancellation),
        };
    }

    private async Task<Result<Unit>> BookTransferAsync(BankLine line, IReadOnlyList<Guid> chosen, CancellationToken cancellation)
    {
        // Also for a suggestion: the household may have changed since the import.
        var people = await data.PeopleAsync(cancellation);
        var payerIds = chosen.Select(people.PayerOf).Distinct().ToList();
        if (payerIds.Count == 0)
        {
            return SplitLine.NobodyChosen;
        }

        var open = new OpenAmounts((await sender.Send(new GetOpenItems { OfPayersOf = payerIds }, cancellation)).Value);
        var receipts = open.Divide(line.Amount, payerIds).ConvertAll(share => share.ToTransfer(line.BookedOn));
        var booked = line.BookAsTransfer(MatchReason.ByHand, receipts);
        return booked.Failed ? booked : await sender.Send(new BookReceipts(receipts), cancellation);
    }

    // What it collected or returned stays as its suggestion, so that the undoing can be undone.
    private async Task<Result<Unit>> UnbookAsync(BankLine line, CancellationToken cancellation)
    {
        await effects.TakeBackAsync([line], cancellation);
        return line.Unbook(new(MatchReason.Undone) { Debits = await review.DebitsAsync(line.DebitIds, cancellation) });
    }

    private async Task<Result<Unit>> UnpairAsync(BankLine line, CancellationToken cancellation)
    {
        var reversalId = line.Reason == MatchReason.Reversal ? line.Id : line.PartnerId!.Value;
        var reversed = database.BankLines.Where(each => each.PartnerId == reversalId && each.Reason == MatchReason.Reversed);
        foreach (var id in await reversed.Select(each => each.Id).ToListAsync(cancellation))
        {
            (await review.BeginAsync(id, cancellation)).Unbook(new(MatchReason.Undone)).ThrowIfFailed();
        }

        var reversal = await review.BeginAsync(reversalId, cancellation);
        return reversal.Unbook(new(MatchReason.Undone) { PartnerId = reversal.PartnerId });
    }
}
