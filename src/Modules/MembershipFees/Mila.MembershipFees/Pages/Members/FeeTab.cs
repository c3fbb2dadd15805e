using MediatR;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Application.FeeTypes;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Pages.Members;

internal sealed class FeeTab(ISender sender) : IMemberTab
{
    public string Key => "fees";

    public Phrase Label => Phrase.Of("Fees");

    public int Order => 10;

    public Permission Permission => FeePermissions.Read;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation) =>
        new("/Pages/Members/_FeeTab.cshtml", (await sender.Send(new GetMemberFee(member.Id), cancellation)).Value);
}

internal sealed class NewMemberFeeSection(ISender sender, ISettings settings) : INewMemberSection
{
    public async Task<Fragment?> LoadAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation)
    {
        var types = (await sender.Send(new ListFeeTypes(), cancellation)).Value;
        var chosen = typed.GetValueOrDefault(FeeExtras.FeeTypeId)
            ?? settings.Get(FeeSettings.DefaultType)?.ToString()
            ?? FeeExtras.NoFeeType;
        return types.Count == 0 ? null : new("/Pages/Members/_NewMemberFee.cshtml", (types, chosen));
    }
}
