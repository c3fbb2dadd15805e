using System.Text;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Import;

public sealed class TemplateTests : ImportTest
{
    [Theory]
    [InlineData("de", "\uFEFFMitgliedsnummer;Vorname;")]
    [InlineData("en", "\uFEFFMember number;First name;")]
    public async Task A_template_is_public_has_the_clubs_fields_only_for_admins_and_imports_as_it_is(string language, string start)
    {
        await Club.AddFieldAsync("Abteilung", FieldType.Choice, new() { Choices = ["Nord"] });
        await Club.AddFieldAsync("Prüfung", FieldType.Date);
        var url = $"/templates/member_import_{language}.csv";

        var open = Encoding.UTF8.GetString(await (await Club.SharedServerAsync()).CreateClient().GetByteArrayAsync(url));
        var own = await (await Club.SignedInClientAsync()).GetByteArrayAsync(url);

        Assert.StartsWith(start, open);
        Assert.DoesNotContain("Prüfung", open);
        var outcome = await TryImportAsync(Club, own);
        Assert.Equal((1, 0), (outcome.Report.Created, outcome.Report.Warnings.Count));
        Assert.Equal(["1984-08-12", "Nord"], Assert.Single(await MembersAsync()).CustomValues.Values.Order());
        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(open)));
    }
}
