using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Application.Tokens;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Testing;

/// <summary>Users of a test's club, and clients that act as them. A sign-in ends when the club's clock moves on by 14 days.</summary>
public static class TestAccounts
{
    public const string Password = "a password for tests";

    public static async Task<Actor> AddUserAsync(this TestClub club, string email, string role) =>
        await club.ActorOfAsync(await club.SendAsync(new AddUser(email, NewPassword.Of(Password), role)));

    /// <summary>The user <c>role@club.example</c>, added on first use. Whatever signs in by role signs in as them.</summary>
    public static async Task<Actor> UserAsync(this TestClub club, string role)
    {
        var email = $"{role.ToLowerInvariant().Replace("ü", "ue")}@club.example";
        return await club.SendAsync(new FindUser(email)) is { } user ? await club.ActorOfAsync(user) : await club.AddUserAsync(email, role);
    }

    /// <summary>A client with a bearer token, whose base address ends in <c>/api/v1/</c>.</summary>
    public static async Task<HttpClient> ApiAsync(this TestClub club, string role = "Admin")
    {
        var token = await club.SendAsync(new IssueApiToken((await club.UserAsync(role)).Name));
        var client = (await club.SharedServerAsync()).CreateClient();
        client.BaseAddress = new(client.BaseAddress!, "/api/v1/");
        client.DefaultRequestHeaders.Authorization = new("Bearer", token.Text);
        return client;
    }

    public static async Task<HttpClient> SignedInClientAsync(this TestClub club, string role = "Admin")
    {
        var user = await club.UserAsync(role);
        var client = (await club.SharedServerAsync()).CreateClient();
        Assert.Equal(HttpStatusCode.Redirect, (await client.SignInAsync(user.Name)).StatusCode);
        return client;
    }

    public static Task<HttpResponseMessage> SignInAsync(this HttpClient client, string email, string password = Password) =>
        client.SubmitAsync("/sign-in", ("Email", email), ("Password", password));

    private static async Task<Actor> ActorOfAsync(this TestClub club, UserAccount user)
    {
        await using var scope = (await club.ServicesAsync()).CreateAsyncScope();
        return await scope.ServiceProvider.GetRequiredService<IActorResolver>().ResolveAsync(user.Id, user.Email, default);
    }
}
