using System.Net;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Contracts;

namespace Mila.Modules.Tests.Access;

/// <summary>
/// Calls every page, handler and API route as nobody and with each permission set, and holds the answers to the
/// tables in <c>Routes</c>: <c>-</c> refused, <c>?</c> not found, <c>+</c> let in (an empty form may still be invalid), <c>!</c> failed.
/// A member's or user's id is somebody else's; any other id names nothing.
/// The head leads another group than that member's.
/// </summary>
public sealed partial class RouteWalkTests : ClubTest
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Mila.Modules.Tests", "Access", "Routes");
    private static readonly string?[] Roles =
        [null, "Mitglied", "Vorstand", "Kassenwart", "Admin", "Abteilungsleitung", "Kassenprüfung", "Finanzen"];

    private Guid _member;
    private Guid _user;

    [Fact]
    public async Task Every_route_answers_each_permission_set_as_its_table_says()
    {
        var server = await Club.SharedServerAsync();
        await Club.BeginBooksAsync();
        await AddTargetsAsync();
        List<Visitor> visitors = [];
        foreach (var role in Roles)
        {
            visitors.Add(await ArriveAsync(role));
        }

        List<string> measured = [];
        await server.CreateClient().GetAsync("/api/v1/its-routes-are-mapped-on-the-first-call");
        var endpoints = server.Services.GetRequiredService<EndpointDataSource>().Endpoints;
        foreach (var route in endpoints.OfType<RouteEndpoint>().SelectMany(RoutesOf).Distinct())
        {
            var answers = new StringBuilder();
            for (var index = 0; index < Roles.Length; index++)
            {
                var (answer, wasSignedOut) = await CallAsync(route, visitors[index]);
                answers.Append(answer);
                visitors[index] = wasSignedOut ? await ArriveAsync(Roles[index]) : visitors[index];
            }

            measured.Add($"{route.Module}.txt: {answers} {route.Method} {route.Name}");
        }

        var expected = Directory.GetFiles(Folder)
            .SelectMany(File.ReadLines, (file, line) => (File: Path.GetFileName(file), Line: line))
            .Where(each => each.Line is [not '#', ..]).Select(each => $"{each.File}: {each.Line}").ToList();
        var report = Report("lacks", measured.Except(expected)) + Report("has, but Mila does not answer so", expected.Except(measured));
        Assert.True(report.Length == 0, $"Check each line against the rules before you paste it into {Folder}.\n{report}");
    }

    private static string Report(string verdict, IEnumerable<string> lines) =>
        string.Concat(
            lines
                .Select(line => line.Split(": ", 2))
                .OrderBy(parts => parts[1].Split(' ')[2], StringComparer.Ordinal)
                .GroupBy(parts => parts[0], parts => parts[1])
                .Select(file => $"\n# {file.Key} {verdict}:\n{string.Join('\n', file)}\n"));

    private static IEnumerable<Route> RoutesOf(RouteEndpoint endpoint)
    {
        var pattern = $"/{endpoint.RoutePattern.RawText!.Trim('/')}".Replace("/{handler?}", "");
        var page = endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>();
        var assembly = (page?.ModelTypeInfo ?? endpoint.Metadata.GetMetadata<MethodInfo>()?.DeclaringType)?.Assembly.GetName().Name;
        var module = assembly?.Split('.') is ["Mila", var name] ? name : "Host";
        var calls = page?.HandlerMethods.Select(handler => (Method: handler.HttpMethod.ToUpperInvariant(), Handler: handler.Name))
            .Prepend(("GET", null))
            ?? (endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]).Select(method => (method, (string?)null));

        // A parameter that lists its values stands for one route each.
        var choice = Choice().Match(pattern);
        var paths = choice.Success ? choice.Groups[1].Value.Split('|').Select(value => pattern.Replace(choice.Value, value)) : [pattern];
        return from path in paths
               from call in calls
               select new Route(
                   module, call.Method, Parameter().Replace(path, "{$1}") + (call.Handler is null ? "" : $"?handler={call.Handler}"));
    }

    [GeneratedRegex(@"\{\w+:regex\(\^\(([\w|-]+)\)\$\)\}")]
    private static partial Regex Choice();

    [GeneratedRegex(@"\{\**(\w+)[^}]*\}")]
    private static partial Regex Parameter();

    private async Task AddTargetsAsync() =>
        (_member, _user) = (
            await Club.AddMemberAsync(), (await Club.SendAsync(new CreateUser($"{Guid.NewGuid():N}@example.org", null))).Id);

    private async Task<Visitor> ArriveAsync(string? role)
    {
        var browser = role is null ? (await Club.SharedServerAsync()).CreateClient() : await Club.SignedInClientAsync(role);
        var form = await browser.FillFormAsync(role is null ? "/sign-in" : "/profile");
        return new(browser, role is null ? browser : await Club.ApiAsync(role), await form.ReadAsStringAsync(), role is not null);
    }

    private async Task<(char Answer, bool WasSignedOut)> CallAsync(Route route, Visitor visitor)
    {
        var url = Parameter()
            .Replace(route.Name.Replace("/members/{id}", $"/members/{_member}").Replace("/users/{id}", $"/users/{_user}"), $"{Guid.Empty}");
        var isApi = url.StartsWith("/api/", StringComparison.Ordinal);
        using var request = new HttpRequestMessage(new(route.Method), url);
        request.Content = route.Method is "GET" or "DELETE" ? null
            : isApi ? new StringContent("{}", null, "application/json")
            : new StringContent(visitor.EmptyForm, null, "application/x-www-form-urlencoded");
        using var response = await (isApi ? visitor.Script : visitor.Browser).SendAsync(request);
        if (route.Method == "DELETE" && response.IsSuccessStatusCode)
        {
            await AddTargetsAsync();
        }

        var isSentToSignIn = response.Headers.Location?.OriginalString.Split('?')[0] == "/sign-in";
        var answer = response.StatusCode switch
        {
            HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden => '-',
            HttpStatusCode.NotFound => '?',
            >= HttpStatusCode.InternalServerError => '!',
            _ => isSentToSignIn && !visitor.IsUser ? '-' : '+',
        };
        return (answer, isSentToSignIn && visitor.IsUser);
    }

    private sealed record Route(string Module, string Method, string Name);

    private sealed record Visitor(HttpClient Browser, HttpClient Script, string EmptyForm, bool IsUser);
}
