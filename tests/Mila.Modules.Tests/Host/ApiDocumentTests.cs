using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using NSwag;
using NSwag.CodeGeneration.TypeScript;

namespace Mila.Modules.Tests.Host;

public sealed class ApiDocumentTests : ClubTest
{
    private const string UsesTheClient = """
        const { Client } = require("./client.js");
        const mila = new Client(process.env.MILA, {
          fetch: (url, init) => fetch(url, { ...init, headers: { ...init.headers, Authorization: `Bearer ${process.env.TOKEN}` } }),
        });
        mila.postMembers({ email: "ilka@example.org", join_date: "2024-03-15" })
          .then((member) => mila.getMembersCycles(member.id))
          .then((cycles) => console.log(cycles.items.map((cycle) => `${cycle.cycle_start} ${cycle.amount} ${cycle.status}`).join()));
        """;

    [Fact]
    public async Task First_calls_that_arrive_together_after_a_page_all_find_their_route()
    {
        using var client = await Club.ApiAsync();
        await client.GetAsync("/health");

        var answers = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => client.GetAsync("/api/v1/members")));

        Assert.All(answers, answer => Assert.Equal(System.Net.HttpStatusCode.OK, answer.StatusCode));
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await client.GetAsync("/api/v1/nowhere")).StatusCode);
    }

    [Fact]
    public async Task The_document_is_public_and_lists_every_route_with_its_wire_types()
    {
        var server = await Club.SharedServerAsync();
        var document = await server.CreateClient().CallAsync("GET /api/v1/openapi.json");

        var mapped = server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Select(route => route.RoutePattern.RawText!.Replace(":guid", "").TrimEnd('/'))
            .Where(path => path.StartsWith("/api/", StringComparison.Ordinal) && !path.EndsWith(".json", StringComparison.Ordinal));
        Assert.Equal(mapped.Distinct().Order(), document.Body!["paths"]!.AsObject().Select(path => path.Key).Order());
        Assert.Equal("date", document["components/schemas/MemberInput/properties/join_date/format"]);
        Assert.Equal("string", document["components/schemas/Cycle/properties/amount/type"]);
        Assert.Equal("half_yearly", document["components/schemas/FeeType/properties/interval/enum/2"]);
    }

    [Fact]
    public async Task A_client_that_NSwag_generates_creates_a_member_and_reads_their_cycles()
    {
        await Club.AddFeeTypeAsync();
        var document = await OpenApiDocument.FromJsonAsync(await (await Club.ApiAsync()).GetStringAsync("openapi.json"));
        var settings = new TypeScriptClientGeneratorSettings { Template = TypeScriptTemplate.Fetch, ClassName = "Client" };
        settings.TypeScriptGeneratorSettings.TypeStyle = NJsonSchema.CodeGeneration.TypeScript.TypeScriptTypeStyle.Interface;
        var client = Club.WriteFile(
            "client.ts", System.Text.Encoding.UTF8.GetBytes(new TypeScriptClientGenerator(document, settings).GenerateFile()));
        Club.WriteFile("use.js", System.Text.Encoding.UTF8.GetBytes(UsesTheClient));

        var output = await ShellAsync(
            $"cd '{Path.GetDirectoryName(client)}'; '{Repository.Root}/node_modules/.bin/tsc' --module commonjs client.ts; node use.js");

        Assert.Equal("2024-01-01 120.00 unpaid,2025-01-01 120.00 unpaid\n", output);
    }

    [Fact]
    public async Task The_examples_of_the_manual_run()
    {
        var manual = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs/api.md"));

        var output = await ShellAsync(Regex.Match(manual, "```sh\n(.*?)```", RegexOptions.Singleline).Groups[1].Value);

        Assert.Contains("\"status\":\"paid\"", output);
        Assert.Equal(["Müller"], await Club.NamesAsync("query=dresden"));
    }

    [Fact]
    public async Task A_stale_tag_an_oversized_body_and_one_that_is_not_json_get_problem_details()
    {
        var api = await Club.ApiAsync();
        var type = $"fee-types/{await Club.AddFeeTypeAsync()}";
        var tag = (await api.CallAsync($"GET {type}")).Response.Headers.ETag!.Tag;
        api.DefaultRequestHeaders.ExpectContinue = true;

        Assert.Equal(HttpStatusCode.OK, (await api.CallAsync($"PATCH {type}", """{"amount": "1.00"}""", tag)).Status);
        Assert.Equal("stale", (await api.CallAsync($"DELETE {type}", ifMatch: tag))["code"]);
        Assert.Equal("too_large", (await api.CallAsync("POST members", $$"""{"notes": "{{new string('x', 1_100_000)}}"}"""))["code"]);
        Assert.Contains("application/json", await (await api.PostAsync("members", new StringContent("{}"))).Content.ReadAsStringAsync());
    }

    private async Task<string> ShellAsync(string script)
    {
        var api = await Club.ApiAsync();
        var start = new ProcessStartInfo("bash", ["-euo", "pipefail", "-c", script])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["MILA"] = api.BaseAddress!.GetLeftPart(UriPartial.Authority);
        start.Environment["TOKEN"] = api.DefaultRequestHeaders.Authorization!.Parameter;
        start.Environment["no_proxy"] = "127.0.0.1";
        using var shell = Process.Start(start)!;
        var texts = await Task.WhenAll(shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
        await shell.WaitForExitAsync();
        Assert.True(shell.ExitCode == 0, string.Concat(texts));
        return texts[0];
    }
}
