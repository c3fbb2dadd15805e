using Mila.Membership.Import.Domain;

namespace Mila.Modules.Tests.Import;

/// <summary>Public sample lists of other programs.</summary>
public sealed class ReferenceListTests : ImportTest
{
    [Fact]
    public async Task A_civicrm_list_imports_as_it_is()
    {
        var run = await Club.RunAsync("members", "import", Repository.ReferenceFile("members/civicrm_memberships_valid.csv"));

        var member = Assert.Single(await MembersAsync());
        Assert.Equal((0, "member@example.com", Day("2019-03-23")), (run.ExitCode, member.Email, member.JoinDate));
        Assert.Contains("“Membership Type” is not imported", run.Messages);
    }

    [Theory]
    [InlineData("hitobito_blank_lines.csv", "Ésaïe Gärber DE |Foo Bar DE ")]
    [InlineData("hitobito_utf8.ods", "Ésaïe Gärber DE ")]
    [InlineData("hitobito_list.csv", "Velma Hagenes US 23525|Kaitlyn Adams AU 63423-2790|Ramiro Brown DE 07202|Athäna Rippin CH 34-6726")]
    public async Task A_hitobito_list_is_read_as_its_author_meant(string name, string members)
    {
        await ImportReferenceAsync(name);

        Assert.Equal(
            members.Split('|'), (await MembersAsync()).Select(member => $"{member.DisplayName} {member.Country} {member.PostalCode}"));
        Assert.Contains(await FieldsAsync(), field => field.EndsWith("date birth_date", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_row_whose_only_value_has_no_header_is_named()
    {
        var report = await ImportReferenceAsync("hitobito_empty_header.csv");

        Assert.Equal("foo bar", Assert.Single(await MembersAsync()).DisplayName);
        Assert.Equal(3, Assert.Single(report.Errors.First).Line);
    }

    private async Task<ImportReport> ImportReferenceAsync(string name)
    {
        var file = await File.ReadAllBytesAsync(Repository.ReferenceFile($"members/{name}"));
        return (await TryImportAsync(Club, file, new() { AllowSharedEmail = true, CreateFields = true, SkipInvalid = true })).Report;
    }
}
