using MediatR;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.MembershipFees.Demo;

/// <summary>Past years are paid but for some arrears; this year about two in three have paid.</summary>
internal sealed class DemoPayments(BillingStore store, UnitOfWork unitOfWork, ISender sender) : IDemoData
{
    public int Order => 30;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        (await sender.Send(new ChangeSettings((FeeSettings.DefaultType, "Erwachsene")), cancellation)).ThrowIfFailed();
        foreach (var chunk in club.MemberIds.Chunk(LedgerStore.ChunkSize))
        {
            await store.ChangeEachAsync(chunk, billing => Pay(billing, club.Random), cancellation);
            await unitOfWork.PublishEventsAsync(cancellation);
        }
    }

    private static void Pay(MemberBilling billing, Random random)
    {
        var today = billing.Terms.Today;
        var habit = random.Next(100);
        var cycles = billing.Fees.SelectMany(fee => fee.Cycles);
        foreach (var cycle in cycles.Where(cycle => cycle.IsPayable && habit >= (cycle.CycleEnd < today ? 6 : 33)))
        {
            var on = Dates.Earlier(Dates.Later(cycle.CycleStart, billing.Member.JoinDate).AddDays(random.Next(10, 70)), today);
            var amount = habit < 37 && cycle.CycleEnd >= today ? cycle.Outstanding / 2 : cycle.Outstanding;
            var method = habit > 92 ? PaymentMethod.Cash : PaymentMethod.Transfer;
            billing.Ledger.Receive(new(amount, on, method), [cycle]).ThrowIfFailed();
        }
    }
}
