using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Collection;

internal sealed class GetOpenCyclesHandler(MembershipFeesDbContext database, ISender sender)
    : IHandler<GetOpenCycles, IReadOnlyList<OpenCycle>>
{
    public async Task<Result<IReadOnlyList<OpenCycle>>> Handle(GetOpenCycles request, CancellationToken cancellationToken)
    {
        if (request.MemberId is { } id && (await sender.Send(new GetMember(id), cancellationToken)).Failed)
        {
            return MemberErrors.NotFound;
        }

        var (earliest, latest) = (request.BeganFrom ?? DateOnly.MinValue, request.BeganUntil ?? DateOnly.MaxValue);
        var open =
            from cycle in database.Cycles
            where cycle.Status == CycleStatus.Unpaid && (request.MemberId == null || cycle.MemberId == request.MemberId)
            where cycle.CycleStart >= earliest && cycle.CycleStart <= latest
            join account in database.Accounts on cycle.MemberId equals account.MemberId
            orderby cycle.MemberId, cycle.CycleStart
            select new OpenCycle(
                cycle.Id,
                cycle.MemberId,
                account.MemberNumber,
                account.MemberName,
                cycle.CycleStart,
                NameOf(cycle.CycleStart, cycle.CycleEnd),
                cycle.Amount - cycle.PaidAmount,
                cycle.ReservedFor != null);
        return await open.ToListAsync(cancellationToken);
    }

    private static Phrase NameOf(DateOnly start, DateOnly end) => new Period(start, end).Name;
}
