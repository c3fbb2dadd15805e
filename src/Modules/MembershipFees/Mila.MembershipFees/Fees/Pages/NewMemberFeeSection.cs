using MediatR;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class NewMemberFeeSection(ISender sender, ISettings settings) : INewMemberSection
{
    public async Task<Fragment?> LoadAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation)
    {
        var types = (await sender.Send(new ListFeeTypes(), cancellation)).Value;
        var chosen = typed.GetValueOrDefault(FeeExtras.FeeTypeId)
            ?? settings.Get(FeeSettings.DefaultType)?.ToString()
            ?? FeeExtras.NoFeeType;
        return types.Count == 0 && chosen == FeeExtras.NoFeeType ? null : new("/Fees/Pages/_NewMemberFee.cshtml", (types, chosen));
    }
}
