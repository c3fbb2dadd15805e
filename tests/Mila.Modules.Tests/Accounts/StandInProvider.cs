using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math.EC.Rfc8032;

namespace Mila.Modules.Tests.Accounts;

/// <summary>
/// A provider on loopback that can be made to answer wrongly. It also serves GitHub's, Google's and GitLab's documented paths.
/// </summary>
internal sealed class StandInProvider : IAsyncDisposable
{
    public const string Realm = "/app/o/verein/";

    private static readonly RsaSecurityKey Key = new(RSA.Create(2048).ExportParameters(includePrivateParameters: true)) { KeyId = "1" };

    private static readonly Ed25519PrivateKeyParameters EdwardsKey = new(RandomNumberGenerator.GetBytes(32));

    private readonly WebApplication _app;
    private Dictionary<string, string> _asked = [];

    private StandInProvider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        _app = builder.Build();
        _app.MapGet($"{Realm}.well-known/openid-configuration", () => new
        {
            issuer = ClaimedIssuer ?? Issuer,
            authorization_endpoint = $"{Address}authorize",
            token_endpoint = $"{Address}token",
            jwks_uri = $"{Address}keys",
        });
        _app.MapGet("/keys", () => new
        {
            keys = new object[]
            {
                new { kty = "RSA", kid = "1", n = Base64Url.EncodeToString(Key.Parameters.Modulus), e = "AQAB" },
                new { kty = "OKP", kid = "2", crv = "Ed25519", x = Base64Url.EncodeToString(EdwardsKey.GeneratePublicKey().GetEncoded()) },
                new { kty = "OKP", kid = "3", crv = "Ed25519", x = "damaged" },
            },
        });
        _app.MapPost("/token", RedeemAsync);
        _app.MapPost("/login/oauth/access_token", RedeemAsync);
        _app.MapPost("/oauth/token", RedeemAsync);
        _app.MapGet("/oauth/userinfo", (HttpRequest request) => ForBearer(request, Claims));
        _app.MapGet("/v1/userinfo", (HttpRequest request) => ForBearer(request, Claims));
        _app.MapGet("/user", (HttpRequest request) => ForBearer(
                request,
                new
                {
                    id = 583231,
                    login = "ilka",
                    email = "public@example.org",
                }));
        _app.MapGet("/user/emails", (HttpRequest request) => ForBearer(request, new[]
        {
            new { email = (object)"second@example.org", primary = false, verified = (object)true },
            new { email = Claims["email"], primary = true, verified = Claims["email_verified"] },
        }));
    }

    public Uri Address => new(_app.Urls.First());

    public string Issuer => new Uri(Address, Realm).AbsoluteUri;

    public string? ClaimedIssuer { get; set; }

    /// <summary>They go into the ID token last, and so can spoil any of its claims.</summary>
    public Dictionary<string, object> Claims { get; } = new() { ["sub"] = "1", ["email"] = "ilka@example.org", ["email_verified"] = true };

    /// <summary>RS256, or a name of EdDSA.</summary>
    public string Algorithm { get; set; } = "RS256";

    public Func<string, string> Tamper { get; set; } = token => token;

    public static async Task<StandInProvider> StartAsync()
    {
        var provider = new StandInProvider();
        await provider._app.StartAsync();
        return provider;
    }

    /// <summary>What the provider does once the person has signed in there: it gives the way back to Mila.</summary>
    public string Approve(Uri authorization)
    {
        _asked = Microsoft.AspNetCore.WebUtilities.QueryHelpers.ParseQuery(authorization.Query)
            .ToDictionary(each => each.Key, each => $"{each.Value}");
        return $"{_asked["redirect_uri"]}?code=granted&state={Uri.EscapeDataString(_asked["state"])}";
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private static IResult ForBearer(HttpRequest request, object answer) =>
        request.Headers.Authorization == "Bearer access" && request.Headers.UserAgent.Count > 0
            ? Results.Json(answer)
            : Results.Unauthorized();

    private string Sign(string payload)
    {
        if (Algorithm == "RS256")
        {
            return new JsonWebTokenHandler().CreateToken(payload, new SigningCredentials(Key, SecurityAlgorithms.RsaSha256));
        }

        var signed = $"{Base64UrlEncoder.Encode($$"""{"alg":"{{Algorithm}}","kid":"2"}""")}.{Base64UrlEncoder.Encode(payload)}";
        var signature = new byte[Ed25519PrivateKeyParameters.SignatureSize];
        EdwardsKey.Sign(Ed25519.Algorithm.Ed25519, null, Encoding.ASCII.GetBytes(signed), 0, signed.Length, signature, 0);
        return $"{signed}.{Base64Url.EncodeToString(signature)}";
    }

    private async Task<IResult> RedeemAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        if (form["client_secret"] != "secret" && request.Headers.Authorization != $"Basic {Convert.ToBase64String("mila:secret"u8)}")
        {
            return Results.Json(new { error = "invalid_client" }, statusCode: 401);
        }

        var challenge = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes($"{form["code_verifier"]}")));
        if (form["code"] != "granted" || challenge != _asked["code_challenge"] || form["redirect_uri"] != _asked["redirect_uri"])
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }

        var now = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        Dictionary<string, object> usual = new()
        {
            ["iss"] = Issuer,
            ["aud"] = "mila",
            ["iat"] = now,
            ["exp"] = now + 300,
            ["nonce"] = _asked.GetValueOrDefault("nonce", ""),
        };
        var payload = JsonSerializer.Serialize(Claims.UnionBy(usual, claim => claim.Key).ToDictionary());
        return Results.Json(new { access_token = "access", token_type = "bearer", id_token = Tamper(Sign(payload)) });
    }
}
