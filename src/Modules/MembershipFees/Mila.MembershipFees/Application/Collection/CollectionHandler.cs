using MediatR;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Collection;

/// <summary>What a module that collects the money asks of the accounts, always for many members at once.</summary>
internal sealed class CollectionHandler(FeeAccounts accounts)
    : IHandler<ReserveCycles>, IHandler<ReleaseCycles>, IHandler<BookReceipts>, IHandler<ReverseReceipts>
{
    public async Task<Result<Unit>> Handle(ReserveCycles request, CancellationToken cancellationToken)
    {
        var reserved = 0m;
        await ForEachAsync(
            request.Cycles,
            each => each.MemberId,
            (account, each, _) => reserved += account.Reserve(each.CycleId, request.RunName),
            cancellationToken);
        return reserved == request.Sum
            ? Result.Done
            : Error.Conflict(
                "cycles_changed", Phrase.Of("Some of these fees have been paid, changed or put into another debit run meanwhile."));
    }

    public Task<Result<Unit>> Handle(ReleaseCycles request, CancellationToken cancellationToken) =>
        ForEachAsync(request.Cycles, each => each.MemberId, (account, each, _) => account.Release(each.CycleId), cancellationToken);

    public Task<Result<Unit>> Handle(BookReceipts request, CancellationToken cancellationToken) => ForEachAsync(
        request.Receipts,
        money => money.MemberId,
        (account, money, today) => account.ReceiveCollected(money, today).ThrowIfFailed(),
        cancellationToken);

    public Task<Result<Unit>> Handle(ReverseReceipts request, CancellationToken cancellationToken) => ForEachAsync(
        request.Receipts,
        each => each.MemberId,
        (account, each, today) =>
        {
            if (account.Reverse(each.ReceiptId, today, each.Reason) is { Errors: [{ Code: not "already_reversed" }] } refused)
            {
                refused.ThrowIfFailed();
            }
        },
        cancellationToken);

    private async Task<Result<Unit>> ForEachAsync<T>(
        IEnumerable<T> items, Func<T, Guid> memberOf, Action<FeeAccount, T, DateOnly> change, CancellationToken cancellation)
    {
        var byMember = items.ToLookup(memberOf);
        await accounts.ChangeEachAsync(
            byMember.Select(group => group.Key),
            (account, terms) => byMember[account.MemberId].ToList().ForEach(item => change(account, item, terms.Today)),
            cancellation);
        return Result.Done;
    }
}
