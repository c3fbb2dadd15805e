using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Application.Mandates;
using Mila.Payments.Application.Reminders;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Application;

/// <summary>How a member pays: their mandate, their debits and reminders, and the transfer for what is open.</summary>
internal sealed record GetMemberPayments(Guid MemberId) : IQuery<MemberPayments>, IAboutMember
{
    public Permission Permission => PaymentPermissions.ReadMember;
}

internal sealed record MemberPayments(
    MemberMandate Mandate, IReadOnlyList<DueDebit> Debits, IReadOnlyList<Reminder> Reminders, GiroCode? Transfer);

internal sealed record DueDebit(Debit Debit, DateOnly CollectOn);

internal sealed class GetMemberPaymentsHandler(PaymentsDbContext database, ISender sender, ISettings settings)
    : IHandler<GetMemberPayments, MemberPayments>
{
    public async Task<Result<MemberPayments>> Handle(GetMemberPayments request, CancellationToken cancellationToken)
    {
        var mandate = (await sender.Send(new GetMandate(request.MemberId), cancellationToken)).Value;
        var open = (await sender.Send(new GetOpenCycles(request.MemberId), cancellationToken))
            .Value.Where(cycle => !cycle.IsReserved)
            .Sum(cycle => cycle.Rest);
        return new MemberPayments(
            mandate,
            await database.Debits.AsNoTracking()
                .Where(debit => debit.MemberId == request.MemberId && debit.Status != DebitStatus.Cancelled)
                .OrderByDescending(debit => debit.Id)
                .Join(database.Runs, debit => debit.RunId, run => run.Id, (debit, run) => new DueDebit(debit, run.CollectOn))
                .ToListAsync(cancellationToken),
            await database.Reminders.AsNoTracking()
                .Where(reminder => reminder.MemberId == request.MemberId)
                .OrderByDescending(reminder => reminder.Id)
                .ToListAsync(cancellationToken),
            open > 0 && ClubAccount.In(settings, forDebits: false) is { Failed: false } club
                ? ReminderNotice.CodeFor(mandate.Member, open, club.Value)
                : null);
    }
}
