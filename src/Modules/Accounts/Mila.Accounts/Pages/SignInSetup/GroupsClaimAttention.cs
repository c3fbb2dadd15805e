using MediatR;
using Mila.Accounts.Application.Identities;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Accounts.Pages.SignInSetup;

internal sealed class GroupsClaimAttention(ISender sender) : IAttentionSource
{
    public Permission Permission => SettingsPermissions.Manage;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation) =>
        (await sender.Send(new GetGroupsClaimAdvice(), cancellation)).Value is null
            ? []
            : [new(1, Phrase.Of("The sign-in provider does not send its groups"), "/settings/sign-in/openid")];
}
