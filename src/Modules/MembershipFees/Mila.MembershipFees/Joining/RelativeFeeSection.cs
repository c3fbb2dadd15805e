using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Joining;

/// <summary>The fee type and the amount of each further family member. The rhythm is the applicant's.</summary>
internal sealed class RelativeFeeSection(ISender sender, ISettings settings) : IRelativeSection
{
    public IEnumerable<string> SharedKeys => [FeeExtras.Rhythm];

    public async Task<Fragment?> LoadAsync(
        string prefix, IReadOnlyDictionary<string, string> typed, bool isForStaff, CancellationToken cancellation)
    {
        var offer = isForStaff ? await LoadEveryTypeAsync(cancellation) : await LoadOfferAsync(cancellation);
        var extras = isForStaff ? typed.ToDictionary() : offer.WithOnlyType(typed);
        if (isForStaff)
        {
            extras.TryAdd(FeeExtras.FeeTypeId, settings.Get(FeeSettings.DefaultType)?.ToString() ?? FeeExtras.NoFeeType);
        }

        return offer.Types.Count == 0 ? null : new("/Joining/_RelativeFee.cshtml", (offer, prefix, extras, isForStaff));
    }

    public async Task<Result<Dictionary<string, string>>> AcceptRelativeAsync(
        IReadOnlyDictionary<string, string> typed, CancellationToken cancellation) =>
        (await LoadOfferAsync(cancellation)).Accept(typed);

    private async Task<FeeOffer> LoadOfferAsync(CancellationToken cancellation) =>
        await FeeOffer.LoadAsync(sender, settings, cancellation) with { Rhythms = [] };

    private async Task<FeeOffer> LoadEveryTypeAsync(CancellationToken cancellation) =>
        new((await sender.Send(new ListFeeTypes(), cancellation)).Value, []);
}
