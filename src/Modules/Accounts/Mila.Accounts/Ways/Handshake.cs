using System.Net.Http.Json;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OAuth;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Mila.Accounts.Ways;

/// <summary>
/// Runs ASP.NET Core's remote authentication handlers with options made for this one request.
/// A registered scheme would keep its options, while Mila's settings can change at any time and in any process.
/// </summary>
internal sealed class Handshake(IDataProtectionProvider protection, IHttpClientFactory clients, ILoggerFactory logging)
{
    public const string HttpClientName = "sign-in providers";

    // The commonest failure by far: the person has pressed Cancel at the provider.
    private static readonly Error Denied =
        Error.Conflict("provider_failed", Phrase.Of("Signing in was cancelled or refused at the provider."));

    private interface IRemoteHandler : IAuthenticationHandler
    {
        Task<HandleRequestResult> ReadAnswerAsync();
    }

    public HttpClient CreateClient() => clients.CreateClient(HttpClientName);

    public async Task<string> DepartAsync(RemoteAuthenticationOptions options, HttpContext context, Uri callback)
    {
        var handler = await StartAsync(options, context, callback);
        await handler.ChallengeAsync(new() { RedirectUri = "/" });
        return context.Response.Headers.Location.ToString();
    }

    /// <summary>Checks state and PKCE, and redeems the code. The options' events see what the provider says.</summary>
    /// <exception cref="AuthenticationFailureException">The answer was refused.</exception>
    public async Task ArriveAsync(RemoteAuthenticationOptions options, HttpContext context, Uri callback)
    {
        var handler = await StartAsync(options, context, callback);
        if (await handler.ReadAnswerAsync() is { Succeeded: false } refused)
        {
            throw refused.Failure as RuleViolationException ?? (Exception)new AuthenticationFailureException(refused.Failure?.Message);
        }
    }

    /// <returns>A way to ask the provider's API with the user's access token.</returns>
    public async Task<Func<string, Task<JsonNode?>>> ArriveForApiAsync(OAuthOptions options, HttpContext context, Uri callback)
    {
        var api = CreateClient();
        options.Events.OnCreatingTicket = ticket =>
        {
            api.DefaultRequestHeaders.Authorization = new("Bearer", ticket.AccessToken);
            return Task.CompletedTask;
        };
        await ArriveAsync(options, context, callback);
        return url => api.GetFromJsonAsync<JsonNode>(url, context.RequestAborted);
    }

    /// <summary>Turns what can go wrong with a provider into words.</summary>
    public static async Task<Result<T>> GuardAsync<T>(Func<Task<T>> step)
    {
        try
        {
            return await step();
        }
        catch (RuleViolationException refusal)
        {
            return Result<T>.Failure(refusal.Errors);
        }
        catch (Exception failure)
            when (failure
                    is AuthenticationFailureException
                        or HttpRequestException
                        or JsonException
                        or TaskCanceledException { InnerException: TimeoutException })
        {
            return Failed(Phrase.Verbatim(failure.Message));
        }
    }

    public static Error Failed(Phrase cause) =>
        Error.Conflict("provider_failed", Phrase.Of("Signing in through the provider did not work: {0}", cause));

    // The answer comes by a plain GET, which Lax lets through; the default, None, would need HTTPS even on a laptop.
    private static void AllowOnReturn(CookieBuilder cookie) =>
        (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);

    private async Task<IRemoteHandler> StartAsync(RemoteAuthenticationOptions options, HttpContext context, Uri callback)
    {
        // The handlers build the callback from the request, whose Host header is not to be trusted.
        (context.Request.Scheme, context.Request.Host) = (callback.Scheme, new HostString(callback.Authority));
        var scheme = callback.AbsolutePath;
        options.CallbackPath = callback.AbsolutePath;
        options.Backchannel ??= CreateClient();
        options.Events.OnAccessDenied = _ => throw new RuleViolationException(Denied);
        AllowOnReturn(options.CorrelationCookie);

        IRemoteHandler handler;
        if (options is OpenIdConnectOptions openId)
        {
            AllowOnReturn(openId.NonceCookie);
            new OpenIdConnectPostConfigureOptions(protection).PostConfigure(scheme, openId);
            handler = new OpenIdHandler(openId, logging);
        }
        else
        {
            var oauth = (OAuthOptions)options;
            oauth.StateDataFormat = new PropertiesDataFormat(protection.CreateProtector(nameof(Handshake), scheme));
            handler = new OAuthHandler(oauth, logging);
        }

        await handler.InitializeAsync(new(scheme, null, handler.GetType()), context);
        return handler;
    }

    private sealed class OpenIdHandler(OpenIdConnectOptions options, ILoggerFactory logging)
        : OpenIdConnectHandler(new Fixed<OpenIdConnectOptions>(options), logging, HtmlEncoder.Default, UrlEncoder.Default), IRemoteHandler
    {
        public Task<HandleRequestResult> ReadAnswerAsync() => HandleRemoteAuthenticateAsync();
    }

    private sealed class OAuthHandler(OAuthOptions options, ILoggerFactory logging)
        : OAuthHandler<OAuthOptions>(new Fixed<OAuthOptions>(options), logging, UrlEncoder.Default), IRemoteHandler
    {
        public Task<HandleRequestResult> ReadAnswerAsync() => HandleRemoteAuthenticateAsync();
    }

    private sealed class Fixed<T>(T value) : IOptionsMonitor<T>
    {
        public T CurrentValue => value;

        public T Get(string? name) => value;

        public IDisposable? OnChange(Action<T, string?> listener) => null;
    }
}
