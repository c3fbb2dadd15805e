using Microsoft.AspNetCore.Authentication.OAuth;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Mila.Accounts.Domain;
using Mila.Accounts.Ways;

namespace Mila.Modules.Tests.Accounts;

internal sealed class GitLabWay(IConfiguration environment, Handshake handshake) : ISignInWay
{
    public string Key => "gitlab";

    public string? Label => environment["GITLAB_CLIENT_ID"] is null ? null : "GitLab";

    public bool CreatesUsers => false;

    private OAuthOptions Options => new()
    {
        ClientId = environment["GITLAB_CLIENT_ID"]!,
        ClientSecret = environment["GITLAB_CLIENT_SECRET"]!,
        AuthorizationEndpoint = "https://gitlab.com/oauth/authorize",
        TokenEndpoint = "https://gitlab.com/oauth/token",
        Scope = { "openid", "email" },
        UsePkce = true,
    };

    public Task<Result<string>> DepartAsync(HttpContext context, Uri callback) =>
        Handshake.GuardAsync(() => handshake.DepartAsync(Options, context, callback));

    public Task<Result<OutsideIdentity>> ArriveAsync(HttpContext context, Uri callback) => Handshake.GuardAsync(async () =>
    {
        var get = await handshake.ArriveForApiAsync(Options, context, callback);
        var user = await get("https://gitlab.com/oauth/userinfo");
        return new OutsideIdentity("https://gitlab.com", user.Text("sub")!, user.Text("email"), user.IsTrue("email_verified"));
    });
}
