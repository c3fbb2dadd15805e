using MediatR;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.MembershipFees.Demo;

/// <summary>The departments' own fees, a family ceiling, and a few charges.</summary>
internal sealed class DemoDepartments(ISender sender, UnitOfWork unitOfWork) : IDemoData
{
    public int Order => 27;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        await unitOfWork.PublishEventsAsync(cancellation);
        var main = (await sender.Send(new ListFeeTypes(), cancellation))
            .Value.Where(type => type.Interval == Interval.Yearly && type.Amount > 0);
        await sender.Send(new SaveCeiling(null, new("Familienbeitrag", 264, [.. main.Select(type => type.Id)], 18)), cancellation);

        var groups = (await sender.Send(new GetGroupNames(), cancellation))
            .Value.ToDictionary(group => group.Name, group => (Guid?)group.Id);
        var adults = await AddAsync(new("Handball Erwachsene", 144, Interval.Yearly));
        await AddAsync(new("Handball Jugend", 48, Interval.Yearly)
        {
            GroupId = groups["Handball"],
            SuccessorAge = 18,
            SuccessorId = adults,
            FurtherAmounts = new([24, 0]),
        });
        await AddAsync(new("Turnen", 30, Interval.Yearly) { GroupId = groups["Turnen"] });
        await AddAsync(new("Tennis", 90, Interval.Yearly) { GroupId = groups["Tennis"], AdmissionFee = 50 });

        var tennis = (await sender.Send(new GetPlacesInGroup(groups["Tennis"]!.Value), cancellation)).Value;
        var workHours = new ChargeInput("Nicht geleistete Arbeitsstunden", Quantity: 3, UnitPrice: 15);
        await sender.Send(new AddCharge([.. tennis.Take(4).Select(place => place.MemberId)], workHours), cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);

        async Task<Guid> AddAsync(FeeTypeInput type) =>
            (await sender.Send(new SaveFeeType(null, type with { Proration = Proration.Months }), cancellation)).Value.Id;
    }
}
