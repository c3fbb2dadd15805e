using System.Text.Json.Nodes;
using FolkerKinzel.VCards;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class ExportTests : ClubTest
{
    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFieldAsync("Telefon", more: new() { Meaning = FieldMeaning.Phone });
        await Club.AddFieldAsync("Geboren", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        await Club.AddFieldAsync("Ort");
        var values = With(("telefon", "+49 30 23125 042"), ("geboren", "1987-03-14"));
        await Club.AddMemberAsync("=1+1 Süß;kamp", "2024-03-15", more: values with { PostalCode = "01067", City = "Dresden" });
        await Club.AddMemberAsync("Timo Quandel");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task A_table_is_headed_by_the_fields_names_and_keeps_text_as_text(string format)
    {
        var outcome = await Club.RunAsync("members", "export", "--format", format, "--query", "dresden");

        var table = TableReader.Open(new MemoryStream(outcome.Bytes), header => header == "email").Value;
        var row = Assert.Single(table.Rows);
        var cells = table.Columns.ToDictionary(column => column.Header, column => row[column].Text);
        Assert.Equal(
            ("=1+1", "Süß;kamp", "01067", "+49 30 23125 042"),
            (cells["first_name"], cells["last_name"], cells["postal_code"], cells["Telefon"]));
        Assert.Contains("custom_field_ort", cells.Keys);
        Assert.DoesNotMatch("(^|;)\"?[=+]", format == "csv" ? outcome.Output : "");
    }

    [Fact]
    public async Task Json_and_vCards_hold_the_typed_values()
    {
        var json = JsonNode.Parse((await Club.RunAsync("members", "export", "--format", "json")).Output)!.AsArray();
        var vcf = (await Club.RunAsync("members", "export", "--format", "vcf")).Output;

        Assert.Equal((2, "1987-03-14"), (json.Count, json[0]!["custom_fields"]!["geboren"]!.ToString()));
        Assert.Equal(["=1+1 Süß;kamp", "Timo Quandel"], Vcf.Parse(vcf).Select(card => card.DisplayNames!.Single()!.Value));
        Assert.Contains("+49 30 23125 042", vcf);
        Assert.Contains("1987-03-14", vcf);
    }

    [Fact]
    public async Task The_page_exports_the_columns_shown_unless_everything_is_asked_for()
    {
        using var client = await Club.SignedInClientAsync("Kassenwart");
        const string Url = "/members/export?format=csv&columns=first_name,city,open_amount";

        Assert.StartsWith("First name;City;Open amount\r\n", await client.GetStringAsync(Url));
        Assert.Matches("Notes.*IBAN", await client.GetStringAsync($"{Url}&everything=true"));
    }

    [Fact]
    public async Task The_page_exports_the_current_view_in_the_readers_language()
    {
        var client = await Club.SignedInClientAsync("Vorstand");
        client.DefaultRequestHeaders.Add("Accept-Language", "de");

        var csv = await client.GetAsync("/members/export?format=csv&query=timo");
        var pdf = await client.GetByteArrayAsync("/members/export?format=pdf");

        Assert.Equal("mitglieder-2025-06-15.csv", csv.Content.Headers.ContentDisposition!.FileName);
        var lines = (await csv.Content.ReadAsStringAsync()).Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal((2, "Mitgliedsnummer;Vorname"), (lines.Length, lines[0][..23]));
        Assert.Equal("%PDF"u8.ToArray(), pdf[..4]);
    }
}
