using System.Net;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Meetings.Application;

namespace Mila.Modules.Tests.Meetings;

public sealed class PlanningTests : MeetingTest
{
    [Fact]
    public async Task The_invitation_reaches_all_members_of_that_day_however_it_is_edited()
    {
        await Club.SetAsync("members.future_join_dates", "true");
        await Club.SendAsync(new ChooseNews(await AddAsync("Un Subscribed"), WantsNews: false));
        await AddAsync("Too Young", born: "2015-01-01");
        await AddAsync("Joins Before", joined: "2025-06-20");
        await AddAsync("Leaves Before", left: "2025-06-30");
        var draft = await Club.SendAsync(new DraftInvitation(await PlanAsync("2025-07-01")));

        await Club.SendAsync(new SaveMailing(draft, "Come", "Please") { GroupId = await Club.AddGroupAsync("Choir"), IsOfficial = false });
        await Club.SendAsync(new SendMailing(draft));

        Assert.Equal(
            ["Joins Before", "Too Young", "Un Subscribed"],
            await Club.QueryAsync<string>("SELECT recipient_name FROM mail.mails WHERE unsubscribe_url IS NULL ORDER BY 1"));
    }

    [Fact]
    public async Task The_ready_text_names_the_meeting_and_takes_its_title_as_text()
    {
        await AddAsync("Anna Roth");
        var plan = new SaveMeeting(null, "*Big* {{email}} [x](y)", Day("2025-07-01")) { StartsAt = new(19, 30), Place = "Hall_1_" };

        var draft = await Club.SendAsync(new DraftInvitation(await Club.SendAsync(plan)));

        var text = (await Club.SendAsync(new PreviewMailing(draft, 0))).Text.Value.Body.Text;
        Assert.StartsWith("Dear Anna Roth,", text);
        Assert.Contains("*Big* {{email}} [x](y)\nTuesday, July 1, 2025, at 19:30\nVenue: Hall_1_", text);
    }

    [Fact]
    public async Task A_link_in_the_venue_stays_as_typed()
    {
        const string Link = "https://meet.example.org/tsv_-_mv?a=1&b=_2";
        const string Place = $"Q&amp;A __room__ ({Link}), or www.example.org/tsv_mv";
        await AddAsync("Anna Roth");
        var meeting = await Club.SendAsync(new SaveMeeting(null, "Meeting", Day(Today)) { Place = Place });

        var text = (await Club.SendAsync(new PreviewMailing(await Club.SendAsync(new DraftInvitation(meeting)), 0))).Text.Value;

        Assert.Contains($"Venue: {Place}", text.Body.Text.Replace("http://www", "www"));
        Assert.Contains($"href=\"{Link}\"", WebUtility.HtmlDecode(text.Html));
    }

    [Fact]
    public async Task A_changed_rule_warns_that_the_draft_still_has_the_old_one()
    {
        var meeting = await PlanAsync();
        await Club.SendAsync(new DraftInvitation(meeting));
        var client = await Club.SignedInClientAsync("Kassenwart");

        await client.SubmitAsync($"/meetings/edit/{meeting}", ("Title", "General meeting"), ("Day", Today), ("MinimumAge", "16"));

        Assert.Contains("does not change by itself", await client.GetStringAsync($"/meetings/{meeting}"));
    }

    [Fact]
    public async Task There_is_one_draft_which_follows_the_day_and_goes_with_the_meeting()
    {
        await AddAsync("Leaves Soon", left: "2025-06-30");
        var meeting = await PlanAsync("2025-07-01");
        var draft = await Club.SendAsync(new DraftInvitation(meeting));

        await Club.SendAsync(new SaveMeeting(meeting, "Earlier", Day("2025-06-30")));

        Assert.Equal(draft, await Club.SendAsync(new DraftInvitation(meeting)));
        Assert.Equal(1, (await Club.SendAsync(new PreviewMailing(draft, 0))).Recipients.Members);
        await Club.SendAsync(new DeleteMeeting(meeting));
        Assert.Empty((await Club.SendAsync(new ListMailings(new()))).Items);
    }

    [Fact]
    public async Task A_second_draft_does_not_hide_the_invitation_that_was_sent()
    {
        await AddAsync("Anna Roth");
        var meeting = await PlanAsync("2025-07-01");
        var sent = await Club.SendAsync(new DraftInvitation(meeting));
        await Club.SendAsync(new SendMailing(sent));

        await Club.SendAsync(new DeleteDraft(await Club.SendAsync(new DraftInvitation(meeting))));
        await Club.SendAsync(new DraftInvitation(meeting));

        Assert.Equal(sent, (await Club.SendAsync(new GetMeeting(meeting))).Invitation?.Id);
    }

    [Fact]
    public async Task The_menu_has_meetings_only_while_the_club_has_one()
    {
        const string Entry = "href=\"/meetings\"";
        var (board, office) = (await Club.SignedInClientAsync("Vorstand"), await Club.UserAsync("Kassenwart"));
        Assert.DoesNotContain(Entry, await board.GetStringAsync("/members"));

        var meeting = await Club.SendAsync(new SaveMeeting(null, "First", Day(Today)), office);
        Assert.Contains(Entry, await board.GetStringAsync("/members"));

        await Club.SendAsync(new DeleteMeeting(meeting), office);
        Assert.DoesNotContain(Entry, await board.GetStringAsync("/members"));
    }

    [Theory]
    [InlineData("Title", " ", "title")]
    [InlineData("Day", "0225-07-01", "day")]
    [InlineData("StartsAt", "evening", "starts_at")]
    [InlineData("MinimumAge", "120", "minimum_age")]
    [InlineData("MinimumAge", "adult", "minimum_age")]
    public async Task A_mistake_stands_at_its_field_and_the_rest_stays_typed(string name, string typed, string field)
    {
        var form = new Dictionary<string, string> { ["Title"] = "Meeting", ["Day"] = "2025-07-01", ["Place"] = "Old barn", [name] = typed };
        var client = await Club.SignedInClientAsync("Kassenwart");

        var response = await client.SubmitAsync("/meetings/edit", [.. form.Select(each => (each.Key, each.Value))]);

        Assert.NotEqual(HttpStatusCode.Redirect, response.StatusCode);
        var page = await response.Content.ReadAsStringAsync();
        Assert.Contains($"id=\"{field}-error\"", page);
        Assert.Contains("Old barn", page);
    }
}
