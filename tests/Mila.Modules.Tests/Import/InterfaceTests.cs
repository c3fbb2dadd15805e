using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Mila.Modules.Tests.Import;

public sealed class InterfaceTests : ImportTest
{
    private const string List =
        "Mitgliedsnummer;Vorname;E-Mail;Eintritt;Größe\n007;Ilka;i@example.org;15.03.2024;180\n;Timo;t@example.org;;\n";
    private const string Faulty = List + ";Udo;u@example.org;31.02.2024;\n";

    [Fact]
    public async Task The_command_imports_and_says_how_to_take_it_back()
    {
        var run = await Club.RunAsync("members", "import", FileOf(List));

        Assert.Equal((0, "New: 2. Changed: 0. Unchanged: 0. Faulty: 0."), (run.ExitCode, run.Output.Trim()));
        Assert.Contains("Warning: Line 1: The column “Größe”", run.Messages);
        Assert.Equal(0, (await Club.RunAsync("members", "undo-import", run.Messages.Trim().Split(' ')[^1])).ExitCode);
        Assert.Empty(await MembersAsync());
    }

    [Fact]
    public async Task A_refused_command_exits_with_1_and_still_prints_its_report()
    {
        var path = FileOf(Faulty);

        var run = await Club.RunAsync("members", "import", path, "--json", "--rejected", $"{path}.rejected");

        var report = JsonNode.Parse(run.Output)!;
        Assert.Equal((1, 0, 1), (run.ExitCode, (int)report["created"]!, (int)report["rejected"]!));
        Assert.Equal((4, "Eintritt"), ((int)report["errors"]![0]!["line"]!, (string?)report["errors"]![0]!["column"]));
        Assert.Contains("u@example.org", await File.ReadAllTextAsync($"{path}.rejected"));
        Assert.Empty(await MembersAsync());
    }

    [Fact]
    public async Task A_dry_run_gives_the_members_as_understood_without_numbers_that_the_file_did_not_give()
    {
        var run = await Club.RunAsync(
            "members", "import", FileOf(List), "--dry-run", "--create-fields", "--json", "--map", "Vorname=last_name");

        var members = JsonNode.Parse(run.Output)!["members"]!;
        Assert.Equal(
            ["007", "Ilka", "2024-03-15"], new[] { "member_number", "last_name", "join_date" }.Select(key => $"{members[0]![key]}"));
        Assert.Equal(180, (int)members[0]!["custom_fields"]!["groesse"]!);
        Assert.DoesNotContain(members[1]!.AsObject(), field => field.Key is "id" or "member_number");
        Assert.Empty(await MembersAsync());
        Assert.Empty(await FieldsAsync());
    }

    [Theory]
    [InlineData(1, "no file", "--update")]
    [InlineData(2, "not a mapping", "--map=city")]
    [InlineData(2, "not an answer", "--answer=duplicates")]
    [InlineData(2, "ymd", "--date-order=ymd")]
    public async Task A_wrong_call_says_what_is_wrong(int exitCode, string cause, string flag)
    {
        var run = await Club.RunAsync("members", "import", "missing.csv", flag);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(cause, run.Messages);
    }

    [Fact]
    public async Task The_api_answers_a_refusal_with_422_and_the_report()
    {
        var api = await Club.ApiAsync();

        var refused = await api.PostAsync("member-imports", new StringContent(Faulty));
        var skipped = await api.PostAsync("member-imports?skip_invalid=true&file_name=list.csv", new StringContent(Faulty));

        Assert.Equal((HttpStatusCode.UnprocessableEntity, HttpStatusCode.OK), (refused.StatusCode, skipped.StatusCode));
        Assert.Equal(4, (await refused.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("errors")[0].GetProperty("line").GetInt32());
        var import = Assert.Single((await api.GetFromJsonAsync<JsonNode>("member-imports"))!["items"]!.AsArray())!;
        Assert.Equal(
            ("list.csv", "admin@club.example", 2), ((string?)import["file_name"], (string?)import["started_by"], (int)import["created"]!));
        Assert.Contains("31.02.2024", await api.GetStringAsync($"member-imports/{import["id"]}/rejected-rows"));
        Assert.Equal(HttpStatusCode.OK, (await api.PostAsync($"member-imports/{import["id"]}/undo", null)).StatusCode);
        Assert.Empty(await MembersAsync());
    }

    [Theory]
    [InlineData("Admin", 2, HttpStatusCode.OK)]
    [InlineData("Admin", 52, HttpStatusCode.RequestEntityTooLarge)]
    [InlineData("Kassenwart", 0, HttpStatusCode.Forbidden)]
    public async Task Only_an_admin_may_send_a_list_and_only_up_to_the_limit(string role, int megabytes, HttpStatusCode status)
    {
        var api = await Club.ApiAsync(role);
        api.DefaultRequestHeaders.ExpectContinue = true;

        var response = await api.PostAsync("member-imports", new StringContent(List + new string('\n', megabytes * 1024 * 1024)));

        Assert.Equal(status, response.StatusCode);
    }

    [Fact]
    public async Task The_command_says_what_it_assumed_and_takes_another_answer()
    {
        var path = FileOf("Name;E-Mail\nYilmaz Cem;c@example.org");

        var assumed = await Club.RunAsync("members", "import", path, "--dry-run");
        var wrong = await Club.RunAsync("members", "import", path, "--answer", "name_order=backwards");
        var answered = await Club.RunAsync("members", "import", path, "--answer", "name_order=last_first", "--answer", "colour=red");

        Assert.Contains("--answer name_order=first_last|last_first", assumed.Messages);
        Assert.Equal((1, 0), (wrong.ExitCode, answered.ExitCode));
        Assert.Contains("last_first", wrong.Messages);
        Assert.Contains("“colour”", answered.Messages);
        Assert.Equal(["Yilmaz, Cem"], await DescribeAsync());
    }

    [Fact]
    public async Task The_api_takes_answers()
    {
        var api = await Club.ApiAsync();

        var response = await api.PostAsync(
            "member-imports?answer=name_order=last_first&answer=split_groups=false",
            new StringContent("Name;E-Mail;Abteilung\nYilmaz Cem;c@example.org;Spiel und Sport"));

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Equal(["Yilmaz, Cem|Spiel und Sport"], await DescribeAsync());
    }

    [Fact]
    public async Task Every_message_can_be_read_and_downloaded_however_many_there_are()
    {
        var path = FileOf("E-Mail;Eintritt\n" + string.Concat(Enumerable.Range(2, 250).Select(line => $"m{line}@example.org;1998\n")));

        var run = await Club.RunAsync("members", "import", path, "--remarks", $"{path}.remarks");

        var browser = await Club.SignedInClientAsync();
        var address = $"/members/import/{run.Messages.Trim().Split(' ')[^1]}";
        Assert.Contains("and 240 more of this kind", run.Messages);
        Assert.Equal(251, (await File.ReadAllLinesAsync($"{path}.remarks")).Length);
        Assert.Contains($"{address}/messages?kind=1", await browser.GetStringAsync(address));
        Assert.Contains("Line 201<", await browser.GetStringAsync($"{address}/messages?kind=1"));
        Assert.Contains("Line 251<", await browser.GetStringAsync($"{address}/messages?kind=1&page=2"));
        Assert.Equal(251, (await browser.GetStringAsync($"{address}/messages?handler=download")).Trim().Split('\n').Length);
    }

    private string FileOf(string content) => Club.WriteFile("list.csv", Encoding.UTF8.GetBytes(content));
}
