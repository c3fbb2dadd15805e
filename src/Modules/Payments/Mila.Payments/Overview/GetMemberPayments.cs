using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Overview;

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
        var open = (await sender.Send(new GetOpenItemsOfMember(request.MemberId), cancellationToken))
            .Value.Where(item => !item.IsReserved)
            .Sum(item => item.Outstanding);
        return new MemberPayments(
            mandate,
            await database.Debits.AsNoTracking()
                .Where(debit => debit.PayerId == request.MemberId && debit.Status != DebitStatus.Cancelled)
                .OrderByDescending(debit => debit.Id)
                .Join(database.Runs, debit => debit.RunId, run => run.Id, (debit, run) => new DueDebit(debit, run.CollectOn))
                .ToListAsync(cancellationToken),
            await database.Reminders.AsNoTracking()
                .Where(reminder => reminder.PayerId == request.MemberId)
                .OrderByDescending(reminder => reminder.Id)
                .ToListAsync(cancellationToken),
            open > 0 && ClubAccount.In(settings, forDebits: false) is { Failed: false } club
                ? ReminderNotice.CodeFor(mandate.Member, open, club.Value)
                : null);
    }
}
