using System.Globalization;
using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.MembershipFees.Demo;

/// <summary>Everyone starts as youth, and the age rules make adults and seniors of them. The club has used Mila for three years.</summary>
internal sealed class DemoFeeTypes(ISender sender, ClubClock clock) : IDemoData
{
    public int Order => 10;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var start = new DateOnly(clock.Today.Year - 2, 1, 1).ToString("O", CultureInfo.InvariantCulture);
        await sender.Send(new ChangeSettings((FeeSettings.BillingStart, start)), cancellation);
        var seniors = await AddAsync(new("Senioren", 72, Interval.Yearly));
        var adults = await AddAsync(new("Erwachsene", 120, Interval.Yearly) { SuccessorAge = 67, SuccessorId = seniors });
        await AddAsync(new("Jugend", 48, Interval.Yearly) { SuccessorAge = 18, SuccessorId = adults, IsDefault = true });
        await AddAsync(new("Ehrenmitglied", 0, Interval.Yearly));
        await AddAsync(new("Fördermitglied", 15, Interval.Quarterly) { OwnAmount = true });

        async Task<Guid> AddAsync(FeeTypeInput type) => (await sender.Send(new SaveFeeType(null, type), cancellation)).Value.Id;
    }
}
