using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Identities;

/// <summary>What to set if there is an admin group and sign-ins have only ever come without the groups claim; else null.</summary>
internal sealed record GetGroupsClaimAdvice : IQuery<Phrase?>
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class GetGroupsClaimAdviceHandler(GroupsClaimMemory memory, ISettings settings) : IHandler<GetGroupsClaimAdvice, Phrase?>
{
    public async Task<Result<Phrase?>> Handle(GetGroupsClaimAdvice request, CancellationToken cancellationToken) =>
        Result<Phrase?>.Success(
            settings.Get(OpenIdSettings.AdminGroupName).Length > 0 && await memory.WasSentAsync(cancellationToken) == false
                ? Phrase.Of(
                    "The provider has never sent the claim “{0}”, so the admin group changes nobody’s role. "
                    + "For Rauthy, allow the scope “groups” and add it to Mila’s scopes. For Keycloak, let the mapper add the claim to "
                    + "the ID token. For Authentik, keep the scope “profile”.",
                    OpenIdSettings.GroupsClaimIn(settings))
                : null);
}
