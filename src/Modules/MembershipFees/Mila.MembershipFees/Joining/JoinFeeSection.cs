using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Joining;

/// <summary>The choice of a fee type on the join form. With none on offer, the staff choose on approval.</summary>
internal sealed class JoinFeeSection(ISender sender) : IJoinSection
{
    public int Order => 10;

    public IEnumerable<Setting> Settings => [OfferSettings.OfferedTypes];

    public async Task<Fragment?> LoadSettingsAsync(CancellationToken cancellation)
    {
        var offered = (await OfferedAsync(cancellation)).Select(type => type.Id).ToHashSet();
        var types = (await sender.Send(new ListFeeTypes(), cancellation)).Value.Where(type => !type.Archived).ToList();
        return types.Count == 0 ? null : new("/Joining/_OfferedFeeTypes.cshtml", (types, offered));
    }

    public async Task<Fragment?> LoadAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation)
    {
        var types = await OfferedAsync(cancellation);
        var chosen = types is [var only] ? only.Id.ToString() : typed.GetValueOrDefault(FeeExtras.FeeTypeId);
        return types.Count == 0 ? null : new("/Joining/_FeeTypeChoice.cshtml", (types, chosen));
    }

    public async Task<Result<Dictionary<string, string>>> AcceptAsync(
        IReadOnlyDictionary<string, string> typed, CancellationToken cancellation) =>
        await OfferedAsync(cancellation) switch
        {
            [] => new Dictionary<string, string>(),
            var types when Chosen(types, typed) is { } type => new Dictionary<string, string>
            {
                [FeeExtras.FeeTypeId] = type.Id.ToString(),
            },
            _ => Error.Invalid(FeeExtras.FeeTypeId, "required", Phrase.Of("Please choose one of these fee types.")),
        };

    public async Task<IReadOnlyList<(Phrase Label, Phrase Value)>> DescribeAsync(
        IReadOnlyDictionary<string, string> extras, CancellationToken cancellation) =>
        Chosen((await sender.Send(new ListFeeTypes(), cancellation)).Value, extras) is { } type
            ? [(Phrase.Of("Fee type asked for"), type.Label())]
            : [];

    private static FeeType? Chosen(IReadOnlyList<FeeType> types, IReadOnlyDictionary<string, string> extras) =>
        types.FirstOrDefault(type => type.Id.ToString() == extras.GetValueOrDefault(FeeExtras.FeeTypeId));

    private async Task<IReadOnlyList<FeeType>> OfferedAsync(CancellationToken cancellation) =>
        (await sender.Send(new ListOfferedFeeTypes(), cancellation)).Value;
}
