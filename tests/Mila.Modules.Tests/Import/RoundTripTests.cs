using System.Globalization;
using CsCheck;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Listing.Application.Export;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Import;

public sealed class RoundTripTests : ImportTest
{
    private static readonly Gen<string?> Text = Gen.OneOf(
            "Süßkamp", "O’Brien", "Łukasz", "李", "🙂", "=1+1", "+49 30 23125 042", "-", "@", "'", "\"", ";", ",", "|", "\n", " ",
            "007", "1,50", "03/04/2024", "true", "_x000D_", "Vorname", "<b>&amp;")
        .Array[1, 3].Select(parts => string.Concat(parts)).Null();

    private static readonly Gen<DateOnly?> Date = Gen.Int[0, 45_000].Select(days => new DateOnly(1900, 1, 1).AddDays(days)).Nullable();

    private static readonly (string Name, FieldType Type, Gen<string?> Value)[] Fields =
    [
        ("Telefon", FieldType.String, Text),
        ("Abteilung", FieldType.String, Text),
        ("Name", FieldType.String, Text),
        ("Tel 1", FieldType.Integer, Gen.Long.Select(string? (number) => number.ToString(CultureInfo.InvariantCulture))),
        ("Tel1", FieldType.Boolean, Gen.OneOf<string?>("true", "false", null)),
        ("Eintritt am", FieldType.Date, Date.Select(date => date?.ToString("O", CultureInfo.InvariantCulture))),
    ];

    [Theory]
    [InlineData("csv", null)]
    [InlineData("csv", "de")]
    [InlineData("xlsx", "en")]
    public async Task What_mila_exports_it_imports_again_to_the_same_data(string format, string? language)
    {
        await using var newClub = await TestClub.CreateAsync();
        var (slugs, groups) = await DefineAsync(Club);
        await DefineAsync(newClub);
        var random = new PCG(1, 20_250_615);
        foreach (var member in Members(slugs, groups).Array[60].Generate(random, null, out _))
        {
            await Club.SendAsync(new CreateMember(member));
        }

        var file = await ExportAsync(Club, format, language);

        var again = await TryImportAsync(Club, file);
        Assert.Empty(again.Report.Errors.First);
        Assert.Equal((0, 0, 60, 0), Counts(again));
        Assert.Equal((60, 0, 0, 0), Counts(await TryImportAsync(newClub, file)));
        Assert.Equal(await ExportAsync(Club, "csv", null), await ExportAsync(newClub, "csv", null));
    }

    [Theory]
    [InlineData("csv", null)]
    [InlineData("xlsx", "de")]
    public async Task An_export_keeps_the_households(string format, string? language)
    {
        List<Guid> ids = [];
        foreach (var name in new[] { "Anna Roth", "Mia Roth", "Karl Roth", "Ben Roth", "Ida Wend", "Ole Wend", "Eva Koch" })
        {
            ids.Add(await Club.AddMemberAsync(name));
        }

        await Club.AddHouseholdAsync(ids[0], [ids[0]], [ids[1]], "Roth");
        await Club.AddHouseholdAsync(ids[2], [], [ids[3]], "Roth");
        await Club.AddHouseholdAsync(await Club.AddContactAsync("Oma Wend"), [ids[4]], [ids[5]], "Wend und Co");
        await Club.AddHouseholdAsync(ids[6], [ids[6]], [], "Koch");
        await using var newClub = await TestClub.CreateAsync();
        var file = await ExportAsync(Club, format, language);

        Assert.Equal((7, 0, 0, 0), Counts(await TryImportAsync(newClub, file)));
        Assert.Equal(await HouseholdImportTests.HouseholdsOfAsync(Club), await HouseholdImportTests.HouseholdsOfAsync(newClub));
        Assert.Equal((0, 0, 7, 0), Counts(await TryImportAsync(newClub, file)));
    }

    private static Gen<MemberInput> Members(List<string> slugs, Guid[] groups) =>
        from texts in Text.Array[5]
        from email in Gen.OneOf<string?>("Family@example.org", "+plus@example.org", "jörg@müller.example", null)
        from place in Gen.OneOf<(string Country, string? PostalCode)>(("DE", "01067"), ("AT", "1010"), ("NA", null), ("GB", "SW1A 1AA"))
        from joined in Date
        from values in Gen.Select(
            Fields[0].Value,
            Fields[1].Value,
            Fields[2].Value,
            Fields[3].Value,
            Fields[4].Value,
            Fields[5].Value,
            (a, b, c, d, e, f) => new[] { a, b, c, d, e, f })
        from chosen in Gen.Shuffle(groups, 0, groups.Length)
        select new MemberInput
        {
            FirstName = texts[0],
            LastName = $"{texts[1]}x",
            Email = email,
            Street = texts[2],
            HouseNumber = texts[3],
            PostalCode = place.PostalCode,
            Country = place.Country,
            JoinDate = joined,
            ExitDate = joined?.AddYears(30),
            Notes = texts[4],
            CustomFields = slugs.Zip(values).ToDictionary(value => value.First, value => (object?)value.Second),
            GroupIds = chosen,
        };

    private static async Task<(List<string> Slugs, Guid[] Groups)> DefineAsync(TestClub club)
    {
        await club.SetAsync("members.email_policy", "optional_shared");
        List<string> slugs = [];
        foreach (var (name, type, _) in Fields)
        {
            slugs.Add((await club.AddFieldAsync(name, type)).Slug);
        }

        Guid[] groups =
            [await club.AddGroupAsync("Jugend, U12"), await club.AddGroupAsync("Chor \"Nord\""), await club.AddGroupAsync("=Vorstand")];
        return (slugs, groups);
    }

    /// <param name="language">Null for the headers of the command and the API.</param>
    private static async Task<byte[]> ExportAsync(TestClub club, string format, string? language)
    {
        CultureInfo.CurrentUICulture = language == "de" ? Languages.German : Languages.English;
        await using var scope = (await club.ServicesAsync()).CreateScopeFor(Actor.Console);
        var order = TestMembers.Parameters("sort_field=member_number");
        var export = new ExportMembers(WireNames.Parse<ExportFormat>(format).Value, order, ForPeople: language is not null);
        using var file = new MemoryStream();
        await (await scope.ServiceProvider.GetRequiredService<ISender>().Send(export)).Value.WriteAsync(file, default);
        return file.ToArray();
    }
}
