using MediatR;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <param name="Amount">As typed.</param>
internal sealed record MemberShare(Guid MemberId, string? Amount)
{
    private const string Prefix = "amount_";

    public string Field => FieldOf(MemberId);

    public static string FieldOf(Guid memberId) => $"{Prefix}{memberId:N}";

    public static Guid? MemberOf(string field) =>
        field.StartsWith(Prefix, StringComparison.Ordinal) && Guid.TryParse(field[Prefix.Length..], out var id) ? id : null;
}

/// <summary>Books one transfer for several members, each with an amount of their own.</summary>
/// <param name="NoFee">The part that is something else, such as a gift, as typed.</param>
internal sealed record SplitLine(Guid Id, IReadOnlyList<MemberShare> Shares, string? NoFee = null) : ICommand
{
    public static Error NobodyChosen { get; } = Error.Invalid(null, "no_member", Phrase.Of("Please choose the member who paid."));

    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class SplitLineHandler(LineReview review, ISender sender) : IHandler<SplitLine>
{
    public async Task<Result<Unit>> Handle(SplitLine request, CancellationToken cancellationToken)
    {
        var line = await review.BeginAsync(request.Id, cancellationToken);
        var shares = line.IsWaiting ? SharesOf(request, line.Amount) : BankLine.Outdated;
        if (shares.Failed)
        {
            return shares.Errors[0];
        }

        // In a household the money goes to the payer, but pays this member's items first.
        Guid[] memberIds = [.. shares.Value.Select(share => share.PayerId)];
        var open = (await sender.Send(new GetOpenItems { OfPayersOf = memberIds }, cancellationToken)).Value;
        var receipts = shares.Value.ConvertAll(share => share.ToTransfer(
            line.BookedOn, [.. open.Where(item => item.MemberId == share.PayerId && !item.IsReserved).Select(item => item.Id)]));
        var booked = line.BookAsTransfer(MatchReason.ByHand, receipts);
        return booked.Failed ? booked : await sender.Send(new BookReceipts(receipts), cancellationToken);
    }

    // One member's amount may be left empty: they get what the others leave.
    private static Result<List<PayerShare>> SharesOf(SplitLine request, decimal whole)
    {
        static Result<decimal> Read(string? typed, string field) => string.IsNullOrWhiteSpace(typed) ? 0 : Money.Parse(typed, field);

        var noFee = Read(request.NoFee, "no_fee");
        var amounts = request.Shares.Select(share => Read(share.Amount, share.Field)).ToList();
        if (amounts.Append(noFee).SelectMany(amount => amount.Errors).FirstOrDefault() is { } error)
        {
            return error;
        }

        var empty = request.Shares.Where(share => string.IsNullOrWhiteSpace(share.Amount)).ToList();
        if (empty.Count > 1)
        {
            return Error.Invalid(
                empty[0].Field, "required", Phrase.Of("Give an amount for each member. One may be left empty for the rest."));
        }

        var given = noFee.Value + amounts.Sum(amount => amount.Value);
        if (given > whole || (given < whole && empty.Count == 0))
        {
            return Error.Invalid(null, "other_sum", Phrase.Of("The parts come to {0:C}, but the payment is {1:C}.", given, whole));
        }

        var shares = request.Shares
            .Zip(amounts, (share, amount) => new PayerShare(share.MemberId, empty.Contains(share) ? whole - given : amount.Value))
            .Where(share => share.Amount > 0)
            .ToList();
        return shares.Count > 0 ? shares : SplitLine.NobodyChosen;
    }
}
