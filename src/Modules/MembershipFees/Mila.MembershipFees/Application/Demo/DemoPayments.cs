using MediatR;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.MembershipFees.Application.Demo;

/// <summary>Past years are paid but for some arrears; this year about two in three have paid.</summary>
internal sealed class DemoPayments(FeeAccounts accounts, UnitOfWork unitOfWork, ISender sender) : IDemoData
{
    public int Order => 30;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        await sender.Send(new ChangeSettings((FeeSettings.DefaultType, "Erwachsene")), cancellation);
        foreach (var chunk in club.MemberIds.Chunk(FeeAccounts.ChunkSize))
        {
            await accounts.ChangeEachAsync(chunk, (account, terms) => Pay(account, terms.Today, club.Random), cancellation);
            await unitOfWork.PublishEventsAsync(cancellation);
        }
    }

    private static void Pay(FeeAccount account, DateOnly today, Random random)
    {
        var habit = random.Next(100);
        foreach (var cycle in account.Cycles.Where(cycle => cycle.IsPayable && habit >= (cycle.CycleEnd < today ? 6 : 33)))
        {
            var on = Dates.Earlier(Dates.Later(cycle.CycleStart, account.JoinDate).AddDays(random.Next(10, 70)), today);
            var amount = habit < 37 && cycle.CycleEnd >= today ? cycle.Rest / 2 : cycle.Rest;
            account.Receive(new(amount, on, habit > 92 ? PaymentMethod.Cash : PaymentMethod.Transfer), [cycle], today).ThrowIfFailed();
        }
    }
}
