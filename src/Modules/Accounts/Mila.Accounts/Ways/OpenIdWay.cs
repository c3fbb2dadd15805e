using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

/// <summary>OpenID Connect's code flow with PKCE, state and nonce.</summary>
internal sealed class OpenIdWay(ISettings settings, Handshake handshake, OpenIdDiscovery discovery, OpenIdClient client) : ISignInWay
{
    public const string Name = "openid";

    public string Key => Name;

    public string? Label => OpenIdSettings.IsSetUp(settings) ? TypedText.Line(settings.Get(OpenIdSettings.Label)) ?? "OpenID" : null;

    public bool CreatesUsers => settings.Get(OpenIdSettings.CreatesUsers);

    public Task<Result<string>> DepartAsync(HttpContext context, Uri callback) =>
        Handshake.GuardAsync(async () => await handshake.DepartAsync(await CreateOptionsAsync(context.RequestAborted), context, callback));

    public Task<Result<OutsideIdentity>> ArriveAsync(HttpContext context, Uri callback) => Handshake.GuardAsync(async () =>
    {
        var options = await CreateOptionsAsync(context.RequestAborted);
        JsonNode? idToken = null, userInfo = null;
        options.Events = new()
        {
            OnAuthorizationCodeReceived = code =>
                Run(() => client.Authenticate(code.TokenEndpointRequest!, code.Backchannel, options.Configuration!)),
            OnTokenResponseReceived = tokens => Run(() => idToken = ReadIdToken(tokens.TokenEndpointResponse.IdToken)),
            OnUserInformationReceived = user => Run(() => userInfo = JsonNode.Parse(user.User.RootElement.GetRawText())),
        };
        await handshake.ArriveAsync(options, context, callback);
        return Identify(idToken, userInfo);
    });

    private static Task Run(Action action)
    {
        action();
        return Task.CompletedTask;
    }

    /// <summary>The handler goes on to verify signature, issuer, lifetime and nonce; until it has, nothing of this is used.</summary>
    private JsonNode? ReadIdToken(string text)
    {
        var token = new JsonWebToken(text);
        if (!OpenIdDiscovery.CanVerify(token.Alg))
        {
            throw new RuleViolationException(OpenIdDiscovery.CannotVerify(token.Alg));
        }

        // The handler would let a token from the token endpoint pass without one.
        if (string.IsNullOrEmpty(token.EncodedSignature))
        {
            throw new RuleViolationException(Handshake.Failed(Phrase.Of("Its ID token has no signature.")));
        }

        string[] trusted = [settings.Get(OpenIdSettings.ClientId), .. Claims.Words(settings.Get(OpenIdSettings.TrustedAudiences))];
        return token.Audiences.Except(trusted).FirstOrDefault() is { } stranger
            ? throw new RuleViolationException(Error.Conflict("untrusted_audience", Phrase.Of(
                "The provider’s token is meant for “{0}”. If that is right, an admin can add it to the trusted audiences.", stranger)))
            : JsonNode.Parse(Base64UrlEncoder.Decode(token.EncodedPayload));
    }

    private OutsideIdentity Identify(JsonNode? idToken, JsonNode? userInfo)
    {
        // The address and the word that it is verified must come from the same source.
        var source = userInfo.Text("email") is null ? idToken : userInfo;
        var claim = OpenIdSettings.GroupsClaimIn(settings);
        var (inToken, inUserInfo) = (idToken.Texts(claim), userInfo.Texts(claim));
        return new(idToken.Text("iss")!, idToken!["sub"]!.ToString(), source.Text("email"), source.IsTrue("email_verified"))
        {
            IsInAdminGroup = settings.Get(OpenIdSettings.AdminGroupName) is { Length: > 0 } group
                ? (inToken ?? []).Concat(inUserInfo ?? []).Contains(group)
                : null,
            LacksGroupsClaim = inToken is null && inUserInfo is null,
        };
    }

    private async Task<OpenIdConnectOptions> CreateOptionsAsync(CancellationToken cancellation)
    {
        var options = new OpenIdConnectOptions
        {
            Configuration = (await discovery.ReadAsync(cancellation)).Value,
            ClientId = settings.Get(OpenIdSettings.ClientId),
            ResponseType = OpenIdConnectResponseType.Code,
            ResponseMode = OpenIdConnectResponseMode.Query,
            PushedAuthorizationBehavior = PushedAuthorizationBehavior.Disable,
            GetClaimsFromUserInfoEndpoint = true,
            DisableTelemetry = true,
            ProtocolValidator = new OpenIdValidator(),
        };
        foreach (var parameter in AuthorizationParameters.Parse(settings.Get(OpenIdSettings.Parameters)).Value)
        {
            options.AdditionalAuthorizationParameters.Add(parameter);
        }

        options.Scope.Clear();
        options.Scope.Add("openid");
        foreach (var scope in Claims.Words(TypedText.Line(settings.Get(OpenIdSettings.Scopes)) ?? "email profile"))
        {
            options.Scope.Add(scope);
        }

        return options;
    }
}
