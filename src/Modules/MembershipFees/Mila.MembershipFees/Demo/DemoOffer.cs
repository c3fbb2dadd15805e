using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.MembershipFees.Demo;

internal sealed class DemoOffer(ISender sender) : IDemoData
{
    public int Order => 55;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var types = (await sender.Send(new ListFeeTypes(), cancellation)).Value;
        var paying = types.Where(
            type => type.Amount > 0 && !types.Any(ofGroup => ofGroup.Options.GroupId is not null && ofGroup.LeadsTo(type.Id, types)));
        await sender.Send(new ChangeSettings((OfferSettings.OfferedTypes, string.Join(',', paying.Select(type => type.Id)))), cancellation);
    }
}
