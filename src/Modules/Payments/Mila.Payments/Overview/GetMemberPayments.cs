using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Application;
using Mila.Payments.Invoices.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Overview;

/// <summary>How a member pays: their mandate, their debits, reminders and invoices, and the transfer for what is open.</summary>
internal sealed record GetMemberPayments(Guid MemberId) : IQuery<PersonPayments>, IAboutMember
{
    public Permission Permission => PaymentPermissions.ReadMember;
}

/// <summary>The same of a contact.</summary>
internal sealed record GetContactPayments(Guid ContactId) : IQuery<PersonPayments>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

/// <param name="PaidBy">Null if they pay for themself.</param>
/// <param name="Open">What they are asked for, for whomever.</param>
internal sealed record PersonPayments(
    MemberMandate Mandate,
    PayerName? PaidBy,
    IReadOnlyList<OpenItem> Open,
    IReadOnlyList<DueDebit> Debits,
    IReadOnlyList<Reminder> Reminders,
    IReadOnlyList<Invoice> Invoices,
    GiroCode? Transfer)
{
    public Addressee Person => Mandate.Person;

    public Itemisation ToTransfer => Itemisation.Of(Person.Id, Open.Where(item => !item.IsReserved));
}

internal sealed record DueDebit(Debit Debit, DateOnly CollectOn);

internal sealed class GetPaymentsHandler(PaymentsDbContext database, ISender sender, ISettings settings)
    : IHandler<GetMemberPayments, PersonPayments>, IHandler<GetContactPayments, PersonPayments>
{
    public async Task<Result<PersonPayments>> Handle(GetMemberPayments request, CancellationToken cancellationToken)
    {
        var mandate = (await sender.Send(new GetMandate(request.MemberId), cancellationToken)).Value;
        var payer = (await sender.Send(new GetPayerOfMember(request.MemberId), cancellationToken)).Value;
        if (payer.Id != request.MemberId)
        {
            return await ReadAsync(mandate, payer, [], cancellationToken);
        }

        var open = (await sender.Send(new GetOpenItemsOfMember(request.MemberId), cancellationToken)).Value;
        return await ReadAsync(mandate, paidBy: null, open, cancellationToken);
    }

    public async Task<Result<PersonPayments>> Handle(GetContactPayments request, CancellationToken cancellationToken)
    {
        var mandate = (await sender.Send(new GetMandate(request.ContactId, OfContact: true), cancellationToken)).Value;
        var open = (await sender.Send(new GetOpenItems { OfPayersOf = [request.ContactId] }, cancellationToken)).Value;
        return await ReadAsync(mandate, paidBy: null, open, cancellationToken);
    }

    private async Task<PersonPayments> ReadAsync(
        MemberMandate mandate, PayerName? paidBy, IReadOnlyList<OpenItem> open, CancellationToken cancellation)
    {
        var id = mandate.Person.Id;
        var toTransfer = open.Where(item => !item.IsReserved).Sum(item => item.Outstanding);
        return new(
            mandate,
            paidBy,
            open,
            await database.Debits.AsNoTracking()
                .Where(debit => debit.PayerId == id && debit.Status != DebitStatus.Cancelled)
                .OrderByDescending(debit => debit.Id)
                .Join(database.Runs, debit => debit.RunId, run => run.Id, (debit, run) => new DueDebit(debit, run.CollectOn))
                .ToListAsync(cancellation),
            await database.Reminders.AsNoTracking()
                .Where(reminder => reminder.PayerId == id)
                .OrderByDescending(reminder => reminder.Id)
                .ToListAsync(cancellation),
            await database.Invoices.AsNoTracking().Where(invoice => invoice.PayerId == id).NewestFirst().ToListAsync(cancellation),
            toTransfer > 0 && ClubAccount.In(settings, forDebits: false) is { Failed: false } club
                ? GiroCode.For(mandate.Person, toTransfer, club.Value)
                : null);
    }
}
