using MediatR;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Joining;

/// <summary>The choice of a fee type, an amount and a rhythm. With no type on offer, the staff choose on approval.</summary>
internal sealed class JoinFeeSection(ISender sender, ISettings settings) : IJoinSection
{
    public int Order => 10;

    public IEnumerable<Setting> Settings => [OfferSettings.OfferedTypes];

    public async Task<Fragment?> LoadSettingsAsync(CancellationToken cancellation)
    {
        var offered = (await FeeOffer.LoadAsync(sender, settings, cancellation)).Types.Select(type => type.Id).ToHashSet();
        var types = (await sender.Send(new ListFeeTypes(), cancellation)).Value.Where(type => !type.Archived).ToList();
        return types.Count == 0 ? null : new("/Joining/_OfferedFeeTypes.cshtml", (types, offered));
    }

    public async Task<Fragment?> LoadAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation)
    {
        var offer = await FeeOffer.LoadAsync(sender, settings, cancellation);
        return offer.Types.Count + offer.Rhythms.Count == 0
            ? null
            : new("/Joining/_FeeTypeChoice.cshtml", (offer, offer.WithOnlyType(typed)));
    }

    public async Task<Result<Dictionary<string, string>>> AcceptAsync(
        IReadOnlyDictionary<string, string> typed, CancellationToken cancellation) =>
        (await FeeOffer.LoadAsync(sender, settings, cancellation)).Accept(typed);

    public async Task<IReadOnlyList<(Phrase Label, Phrase Value)>> DescribeAsync(
        IReadOnlyDictionary<string, string> extras, CancellationToken cancellation)
    {
        var types = (await sender.Send(new ListFeeTypes(), cancellation)).Value;
        return types.FirstOrDefault(type => type.Id.ToString() == extras.GetValueOrDefault(FeeExtras.FeeTypeId)) is { } chosen
            ? [(Phrase.Of("Fee type asked for"), chosen.Label())]
            : [];
    }

    public async Task<Error?> ObjectionToApprovalAsync(IReadOnlyDictionary<string, string> extras, CancellationToken cancellation)
    {
        var types = (await sender.Send(new ListFeeTypes(), cancellation)).Value;
        var chosen = types.FirstOrDefault(type => type.Id.ToString() == extras.GetValueOrDefault(FeeExtras.FeeTypeId));
        return chosen is { Archived: true } ? FeeTypeErrors.Archived(chosen) with { Field = FeeExtras.FeeTypeId } : null;
    }

    public async Task<IReadOnlyList<Phrase>> WelcomeAsync(IReadOnlyList<MemberRecord> members, CancellationToken cancellation)
    {
        List<Phrase> paragraphs = [];
        foreach (var member in members)
        {
            var fees = (await sender.Send(new GetMemberFee(member.Id), cancellation)).Value;
            if (WelcomeWords.Of(fees, members.Count > 1 ? member.Data.DisplayName : null) is { } words)
            {
                paragraphs.Add(words);
            }
        }

        return paragraphs;
    }
}
