using System.Text.Json.Nodes;
using Mila.Membership.Contracts;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Membership;

/// <summary>Whoever adds a field to the member learns here which place they have missed.</summary>
public sealed class MemberFieldTests : ClubTest
{
    private static readonly Dictionary<string, string> Sample = MemberField.All.ToDictionary(field => field.Key, field => field switch
    {
        { IsDate: true } => "2024-03-15",
        { Key: "email" } => "a@example.org",
        { Key: "country" } => "AT",
        _ => $"x{field.Key.Length}{field.Key[..2]}",
    });

    [Fact]
    public void Every_value_of_a_member_is_a_field_that_can_be_composed_and_read()
    {
        var values = typeof(MemberData).GetProperties()
            .Where(property => property.CanWrite && (property.PropertyType == typeof(string) || property.PropertyType.IsValueType))
            .Where(property => property.Name is not (nameof(MemberData.IsErased) or nameof(MemberData.DiedOn)));

        Assert.Equal(values.Select(property => WireNames.Of(property.Name)), Sample.Keys);
        Assert.Equal(Sample, TextsOf(MemberField.Compose(key => Sample[key])));
    }

    [Fact]
    public async Task Every_field_is_stored_and_returned_by_the_API()
    {
        var api = await Club.ApiAsync();

        var created = await api.CallAsync("POST members", new JsonObject(Sample.Select(AsJson)).ToJsonString());
        var read = await api.CallAsync($"GET members/{created["id"]}");

        Assert.Equal(Sample, Sample.Keys.ToDictionary(key => key, key => read[key]!));
    }

    [Fact]
    public async Task Every_field_is_offered_and_stored_by_the_form()
    {
        using var client = await Club.SignedInClientAsync();
        var form = await client.GetStringAsync("/members/new");

        await client.SubmitAsync("/members/new", [.. Sample.Select(each => (each.Key, each.Value))]);

        Assert.All(Sample.Keys, key => Assert.Contains($"name=\"{key}\"", form));
        Assert.Equal(Sample, await TextsOfTheMemberAsync());
    }

    [Fact]
    public async Task Every_field_is_imported_under_its_key()
    {
        var folder = Directory.CreateTempSubdirectory("mila-fields-");
        var file = Path.Combine(folder.FullName, "list.csv");
        await File.WriteAllLinesAsync(file, [string.Join(';', Sample.Keys), string.Join(';', Sample.Values)]);

        await Club.RunAsync("members", "import", file);
        folder.Delete(recursive: true);

        Assert.Equal(Sample, await TextsOfTheMemberAsync());
    }

    private static KeyValuePair<string, JsonNode?> AsJson(KeyValuePair<string, string> value) => new(value.Key, value.Value);

    private static Dictionary<string, string> TextsOf(MemberData data) =>
        MemberField.All.ToDictionary(field => field.Key, field => field.TextIn(data)!);

    private async Task<Dictionary<string, string>> TextsOfTheMemberAsync() =>
        TextsOf(await Club.MemberAsync(Assert.Single(await Club.QueryAsync<Guid>("SELECT id FROM membership.members"))));
}
