using System.Text.Json;
using System.Text.Json.Nodes;
using MediatR;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Mila.Accounts.Domain;
using Mila.Accounts.Ways;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Identities;

/// <summary>
/// Checks as much as can be checked without a person: the description, the keys and whether the provider knows the client.
/// </summary>
internal sealed record TestOpenId : IQuery<Unit>
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class TestOpenIdHandler(
    ISettings settings, OpenIdDiscovery discovery, OpenIdClient client, Handshake handshake, SignInWays ways) : IHandler<TestOpenId, Unit>
{
    public async Task<Result<Unit>> Handle(TestOpenId request, CancellationToken cancellationToken)
    {
        if (!OpenIdSettings.IsSetUp(settings))
        {
            return Error.Conflict("not_set_up", Phrase.Of("Enter the provider’s address and the client ID first."));
        }

        var provider = (await discovery.ReadAsync(cancellationToken)).Value;
        var refusal = await Handshake.GuardAsync(() => RedeemMadeUpCodeAsync(provider, cancellationToken));
        return refusal.Value is "invalid_client" or "unauthorized_client"
            ? Error.Conflict(
                "invalid_client", Phrase.Of("The provider does not accept the client ID, the secret or the client authentication."))
            : Result.Done;
    }

    // A provider that knows the client complains only about the code.
    private async Task<string?> RedeemMadeUpCodeAsync(OpenIdConnectConfiguration provider, CancellationToken cancellation)
    {
        using var backchannel = handshake.CreateClient();
        var redemption = new OpenIdConnectMessage
        {
            GrantType = OpenIdConnectGrantTypes.AuthorizationCode,
            ClientId = settings.Get(OpenIdSettings.ClientId),
            Code = SecretToken.New().Text,
            RedirectUri = ways.CallbackOf(OpenIdWay.Name).AbsoluteUri,
        };
        client.Authenticate(redemption, backchannel, provider);
        using var form = new FormUrlEncodedContent(redemption.Parameters);
        using var answer = await backchannel.PostAsync(provider.TokenEndpoint, form, cancellation);
        return JsonSerializer.Deserialize<JsonNode>(await answer.Content.ReadAsStringAsync(cancellation)).Text("error");
    }
}
