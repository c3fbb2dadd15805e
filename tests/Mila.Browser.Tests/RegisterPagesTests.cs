using Mila.Browser.Tests.Support;
using Mila.Membership.Application.Selections;

namespace Mila.Browser.Tests;

public sealed class RegisterPagesTests : BrowserTest
{
    [Fact]
    public async Task The_pages_of_the_register_and_the_fees_are_accessible_with_the_demo_club()
    {
        var demo = await Club.FillDemoAsync();
        var page = await SignInAsync(locale: "de-DE");
        var (member, cycle) = (
            await Club.QueryAsync<string>("SELECT member_id || ' ' || id FROM fees.cycles WHERE paid_amount BETWEEN 1 AND amount - 1")
        )
            is [var found, ..]
            ? (found[..36], found[37..])
            : throw new InvalidOperationException("The demo has no part payment.");
        var selection = await Club.SendAsync(
            new SelectMembers(new Dictionary<string, string>(), demo.MemberIds[..3]),
            await Club.UserAsync("Admin")
        );
        var field = (await Club.QueryAsync<Guid>("SELECT id FROM membership.custom_fields WHERE type = 'choice'"))[0];
        var type = (await Club.QueryAsync<Guid>("SELECT id FROM fees.fee_types WHERE successor_age = 18"))[0];
        (string Name, string Url)[] pages =
        [
            ("start", "/"),
            ("members", "/members?page_size=12&status=active"),
            ("member", $"/members/{member}"),
            ("member-new", "/members/new"),
            ("rejoin", $"/members/{member}/rejoin"),
            ("groups", "/groups"),
            ("group", "/groups/new"),
            ("fields", "/custom-fields"),
            ("field", $"/custom-fields/{field}"),
            ("field-delete", $"/custom-fields/{field}/delete"),
            ("settings-members", "/settings/members"),
            ("selection-group", $"/members/group?selection={selection}"),
            ("selection-exit", $"/members/exit?selection={selection}"),
            ("selection-export", $"/members/export?selection={selection}"),
            ("selection-fee-type", $"/members/fee-type?selection={selection}"),
            ("fees", "/fees?status=unpaid"),
            ("fees-open", "/fees/open"),
            ("fee-types", "/fee-types"),
            ("fee-type", $"/fee-types/{type}"),
            ("member-fee", $"/members/{member}/fee"),
            ("payment", $"/members/{member}/payments"),
            ("cycle", $"/cycles/{cycle}"),
            ("cycle-new", $"/members/{member}/cycles/new"),
            ("settings-fees", "/settings/fees"),
            ("statistics", "/statistics"),
            ("census", "/statistics/census?group=jugend"),
            ("occasions", "/statistics/occasions"),
        ];

        foreach (var (name, url) in pages)
        {
            Assert.Equal((url, 200), (url, (await page.GotoAsync(url))!.Status));
            await page.InspectAsync(name);
        }
    }
}
