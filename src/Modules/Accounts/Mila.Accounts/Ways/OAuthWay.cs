using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authentication.OAuth;
using Microsoft.AspNetCore.Http;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

/// <summary>OAuth 2's code flow with PKCE. A provider adds its addresses and how to ask who the user is.</summary>
internal abstract class OAuthWay(ProviderSettings provider, ISettings settings, Handshake handshake) : ISignInWay
{
    public string Key => provider.Key;

    public string? Label => IsSetUp ? Name : null;

    public bool CreatesUsers => Settings.Get(provider.CreatesUsers);

    protected ISettings Settings { get; } = settings;

    protected abstract string Name { get; }

    protected abstract OAuthEndpoints Endpoints { get; }

    private bool IsSetUp =>
        new[] { Settings.Get(provider.ClientId), Endpoints.Authorization, Endpoints.Token, Endpoints.User }.All(value => value.Length > 0);

    public Task<Result<string>> DepartAsync(HttpContext context, Uri callback) =>
        Handshake.GuardAsync(() => handshake.DepartAsync(CreateOptions(), context, callback));

    public Task<Result<OutsideIdentity>> ArriveAsync(HttpContext context, Uri callback) =>
        Handshake.GuardAsync(async () => await IdentifyAsync(await handshake.ArriveForApiAsync(CreateOptions(), context, callback)));

    protected static string SubjectIn(JsonNode? user) =>
        user.Text("sub") ?? user.Text("id")
        ?? throw new RuleViolationException(Handshake.Failed(Phrase.Of("Its user data hold neither “sub” nor “id”.")));

    /// <param name="get">Asks the provider's API with the user's access token.</param>
    protected virtual async Task<OutsideIdentity> IdentifyAsync(Func<string, Task<JsonNode?>> get)
    {
        var user = await get(Endpoints.User);
        return new(Endpoints.Issuer, SubjectIn(user), user.Text("email"), user.IsTrue("email_verified"));
    }

    private OAuthOptions CreateOptions()
    {
        var options = new OAuthOptions
        {
            ClientId = Settings.Get(provider.ClientId),
            ClientSecret = Settings.Get(provider.ClientSecret),
            AuthorizationEndpoint = Endpoints.Authorization,
            TokenEndpoint = Endpoints.Token,
            UsePkce = true,
        };
        foreach (var scope in Claims.Words(Endpoints.Scopes))
        {
            options.Scope.Add(scope);
        }

        return options;
    }
}

internal sealed record OAuthEndpoints(string Issuer, string Authorization, string Token, string User, string Scopes);
