using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Host;

/// <summary>Holds each main page to its number of SQL statements, so that a query for each row cannot creep in.</summary>
public sealed class StatementCountTests : ClubTest
{
    [Fact]
    public async Task The_main_pages_send_a_fixed_number_of_statements_however_many_rows_they_show()
    {
        await Club.AddFeeTypeAsync();
        await Club.AddFieldAsync("Shirt");
        var group = await Club.AddGroupAsync("Board");
        var member = Guid.Empty;
        for (var number = 0; number < 12; number++)
        {
            member = await Club.AddMemberAsync($"Anna Roth{number}", "2023-01-01", more: With(("shirt", "M")) with { GroupIds = [group] });
        }

        using var client = await Club.SignedInClientAsync();
        (string Page, int Statements)[] pinned =
        [
            ("/", 35),
            ("/members?page_size=#", 16),
            ("/members?page_size=#&sort_field=custom_field_shirt&sort_order=desc", 16),
            ("/members?page_size=#&payment_status=unpaid", 16),
            ("/members?page_size=#&query=anna+rot", 17),
            ($"/members/{member}", 19),
            ("/fees", 9),
            ("/members/export?format=csv&everything=true", 25),
        ];

        foreach (var rows in (string[])["2", "10"])
        {
            List<(string, int)> sent = [];
            foreach (var (page, _) in pinned)
            {
                sent.Add((page, (await Club.Log.StatementsOfAsync(() => client.GetStringAsync(page.Replace("#", rows)))).Count));
            }

            Assert.True(pinned.SequenceEqual(sent), $"With {rows} rows, the pages now send:\n{string.Join('\n', sent)}");
        }
    }
}
