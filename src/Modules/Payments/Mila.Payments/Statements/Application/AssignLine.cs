using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>Books money that came in as a debit run's sum, also for a run that was cancelled here.</summary>
internal sealed record BookLineForRun(Guid Id, Guid RunId) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>Books money that went out as the return of these debits. The rest of it is the banks' charges, in equal parts.</summary>
internal sealed record BookLineAsReturn(Guid Id, IReadOnlyList<Guid> DebitIds) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>Books a line as the bank's reversal of another, whose booking is taken back.</summary>
internal sealed record BookLineAsReversal(Guid Id, Guid OriginalId) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class AssignLineHandler(LineReview review)
    : IHandler<BookLineForRun>, IHandler<BookLineAsReturn>, IHandler<BookLineAsReversal>
{
    public async Task<Result<Unit>> Handle(BookLineForRun request, CancellationToken cancellationToken) =>
        await review.CollectAsync(await review.BeginAsync(request.Id, cancellationToken), request.RunId, null, cancellationToken);

    public async Task<Result<Unit>> Handle(BookLineAsReturn request, CancellationToken cancellationToken) => await review.ReturnAsync(
        await review.BeginAsync(request.Id, cancellationToken),
        await review.DebitsAsync(request.DebitIds, cancellationToken),
        cancellationToken);

    public async Task<Result<Unit>> Handle(BookLineAsReversal request, CancellationToken cancellationToken) =>
        await review.ReverseAsync(await review.BeginAsync(request.Id, cancellationToken), request.OriginalId, cancellationToken);
}
