using Mila.Membership.Import.Domain;

namespace Mila.Modules.Tests.Import;

public sealed class MatchingTests : ImportTest
{
    private const string Header = "Mitgliedsnummer;Vorname;Nachname;E-Mail;Straße;Ort\n";
    private const string Anna = Header + "7;Anna;Lange;anna@example.org;Am Hang 3;Berlin";
    private const string Siblings = Header + ";Mia;Roth;roth@example.org\n;Ben;Roth;roth@example.org";

    [Fact]
    public async Task Numbers_that_are_handed_out_avoid_those_further_down_the_file()
    {
        await ImportAsync(Header + ";;;a@example.org\n1;;;b@example.org\n;;;c@example.org\n002;;;d@example.org");

        Assert.Equal(["3", "1", "4", "002"], (await MembersAsync()).Select(member => member.MemberNumber));
    }

    [Fact]
    public async Task A_known_members_row_is_an_error_without_update_unless_it_changes_nothing()
    {
        await ImportAsync(Anna);

        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(Header + ";Anna;;ANNA@example.org")));
        Assert.Contains("--update", (await RefusalAsync(Header + "7;;;;;Köln")).Message);
    }

    [Theory]
    [InlineData("7;;;;;Köln")]
    [InlineData(";;;anna@example.org;;Köln")]
    public async Task With_update_filled_cells_overwrite_and_empty_ones_leave_alone(string row)
    {
        await ImportAsync(Anna);
        var before = Assert.Single(await MembersAsync());

        Assert.Equal((0, 1, 0, 0), Counts(await ImportAsync(Header + row, Update)));
        Assert.True(Assert.Single(await MembersAsync()).SameAs(before with { City = "Köln" }));
    }

    [Fact]
    public async Task A_preview_shows_old_and_new_values_and_stores_nothing()
    {
        await ImportAsync(Anna);

        var outcome = await ImportAsync(Header + "7;Anna;Roth;anna@example.org\n;Ben;;ben@example.org", Update with { DryRun = true });

        Assert.Equal((1, 1, 0, 0), Counts(outcome));
        var changes = Assert.Single(outcome.Report.Groups, group => group.Severity == Severity.Change);
        Assert.Equal("Last name", changes.Subject);
        Assert.Equal([new(2, "Anna Lange", "Lange", "Roth")], changes.Lines);
        Assert.Equal("Lange", Assert.Single(await MembersAsync()).LastName);
    }

    [Theory]
    [InlineData("7;Bernd;Koch;bernd@example.org")]
    [InlineData("7;Bernd;;;Ring 1;Kiel")]
    [InlineData("7;Bernd;Koch")]
    public async Task A_number_of_someone_who_shares_nothing_with_its_row_is_an_error(string row)
    {
        await ImportAsync(Anna);

        Assert.Contains("belongs to Anna Lange", (await RefusalAsync(Header + row, Update)).Message);
    }

    [Theory]
    [InlineData("8;;;b@example.org\n8;;;c@example.org")]
    [InlineData(";;;b@example.org\n;;;B@example.org")]
    [InlineData("7;;;;;Köln\n;;;anna@example.org;;Bonn")]
    [InlineData("7;;;;;Köln\n8;Ben;;anna@example.org")]
    public async Task Two_rows_share_no_number_no_address_and_no_member(string rows)
    {
        await ImportAsync(Anna);

        Assert.Equal(3, (await RefusalAsync(Header + rows, Update)).Line);
    }

    [Fact]
    public async Task Children_with_one_address_are_refused_by_default_with_the_settings_name() =>
        Assert.Contains("members.email_policy", (await RefusalAsync(Siblings)).Message);

    [Fact]
    public async Task Where_addresses_are_shared_a_sibling_never_overwrites_a_sibling()
    {
        await ImportAsync(Siblings, new() { AllowSharedEmail = true });

        Assert.Equal(
            (1, 1, 0, 0), Counts(await ImportAsync(Header + ";Ida;Roth;roth@example.org\n;Ben;Roth;roth@example.org;;Kiel", Update)));
        Assert.Equal(["Mia ", "Ben Kiel", "Ida "], (await MembersAsync()).Select(member => $"{member.FirstName} {member.City}"));
        Assert.Contains("member number", (await RefusalAsync(Header + ";;;roth@example.org;;Bonn", Update)).Message);
    }

    [Fact]
    public async Task A_preview_leaves_the_email_policy_as_it_is()
    {
        await ImportAsync(Siblings, new() { AllowSharedEmail = true, DryRun = true });

        await RefusalAsync(Siblings);
    }

    [Fact]
    public async Task The_same_file_twice_changes_nothing_even_without_numbers_and_addresses()
    {
        await AllowSharedEmailAsync();
        var list = "Vorname;Nachname;Straße;Notizen\nKarl;Roth;Ring 1;senior\nKarl;Roth;Ring 1;junior\nEva;Roth\n"
            + string.Concat(Enumerable.Repeat("Jan;Doe\n", 50));
        Assert.Contains("line 2 has the same name", (await ImportAsync(list)).Report.Warnings.First[0].Message);

        var again = await ImportAsync(list, Update);

        Assert.Equal((0, 0, 53, 0), Counts(again));
        Assert.Equal(53, again.Report.Warnings.First.Count(warning => warning.Message.Contains("likely duplicate")));
    }

    [Fact]
    public async Task A_name_and_address_alone_never_change_a_member()
    {
        await AllowSharedEmailAsync();
        await ImportAsync("Vorname;Nachname;Straße;Notizen\nKarl;Roth;Ring 1;senior");

        Assert.Contains(
            "likely duplicate", (await RefusalAsync("Vorname;Nachname;Straße;Notizen\nKarl;Roth;Ring 1;junior", Update)).Message);
    }

    [Fact]
    public async Task A_missing_email_column_is_one_error_and_none_for_updates_by_number()
    {
        Assert.Contains("members.email_policy", (await RefusalAsync("Vorname;Nachname\nIlka;Brandhoff\nTimo;Quandel")).Message);
        await ImportAsync(Anna);

        await RefusalAsync("Mitgliedsnummer;Nachname\n8;Brandhoff\n9;Quandel");
        Assert.Equal((0, 1, 0, 0), Counts(await ImportAsync("Mitgliedsnummer;Ort\n7;Köln", Update)));
    }

    [Fact]
    public async Task Skipped_rows_come_back_as_a_file_that_imports_once_it_is_corrected()
    {
        var outcome = await ImportAsync("E-Mail;Eintritt\na@example.org;1.1.2024\nb@example.org;31.02.2024", SkipInvalid);
        var rejected = System.Text.Encoding.UTF8.GetString(outcome.RejectedFile!);

        Assert.Equal((1, 0, 0, 1), Counts(outcome));
        Assert.Contains("Line 3, Eintritt: “31.02.2024” is not a date", rejected);
        Assert.Equal((1, 0, 0, 0), Counts(await ImportAsync(rejected.Replace("31.02.", "29.02."), CreateFields)));
        Assert.Empty(await FieldsAsync());
    }

    [Fact]
    public async Task A_refused_import_leaves_no_field_no_group_and_no_history()
    {
        await RefusalAsync("E-Mail;Gruppe;Hobby\na@example.org;Chor;Lesen\nbad;;", CreateFields);

        Assert.Empty((await FieldsAsync()).Concat(await GroupsAsync()));
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM membership.imports"));
    }

    [Fact]
    public async Task Two_imports_of_one_file_at_once_create_each_member_once()
    {
        await Club.ServicesAsync();

        var both = await Task.WhenAll(ImportAsync(Anna), ImportAsync(Anna));

        Assert.Equal([0, 1], both.Select(outcome => outcome.Report.Created).Order());
    }

    [Fact]
    public async Task A_person_who_stands_twice_in_a_list_with_shared_addresses_is_named_with_both_lines()
    {
        await AllowSharedEmailAsync();

        var error = await RefusalAsync("first_name,email\nIlka,b@example.org\nJost,b@example.org\nIlka,b@example.org\n");

        Assert.Equal(4, error.Line);
        Assert.StartsWith("Line 2 has the same name", error.Message);
    }

    [Fact]
    public async Task A_column_that_would_create_more_than_500_groups_is_refused()
    {
        var rows = Enumerable.Range(1, 501).Select(number => $"m{number}@example.org,Group {number}\n");

        Assert.Contains("500 groups at most", (await RefusalAsync($"email,groups\n{string.Concat(rows)}")).Message);
    }
}
