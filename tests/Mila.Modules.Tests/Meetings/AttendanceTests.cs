using System.Text;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Members;

namespace Mila.Modules.Tests.Meetings;

public sealed class AttendanceTests : MeetingTest
{
    private Guid _anna;
    private Guid _meeting;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _anna = await AddAsync("Anna Roth");
        _meeting = await PlanAsync();
    }

    [Fact]
    public async Task Several_phones_at_once_check_a_member_in_once()
    {
        var lea = await AddAsync("Lea Roth", born: "2015-01-01");

        await Task.WhenAll(new[] { _anna, _anna, lea, _anna, lea }.Select(CheckInAsync));

        Assert.Equal(new MeetingCounts(2, 1, 0, Present: 2, PresentEntitled: 1, 0), await CountsAsync(_meeting));
        var history = await (await Club.SignedInClientAsync()).GetStringAsync($"/members/{_anna}?tab=history");
        Assert.Equal(2, history.Split("Checked in at a meeting").Length);
    }

    [Fact]
    public async Task A_check_in_is_taken_back_however_often_that_is_sent()
    {
        await CheckInAsync(_anna);

        await Club.SendAsync(new SetPresence(_meeting, _anna, IsPresent: false));
        await Club.SendAsync(new SetPresence(_meeting, _anna, IsPresent: false));

        Assert.Equal(0, (await CountsAsync(_meeting)).Present);
    }

    [Fact]
    public async Task Only_members_of_that_day_are_checked_in_and_not_before_it()
    {
        var former = await AddAsync("Gone Away", left: "2025-06-14");

        Assert.Equal("not_a_member", (await Club.RefusalAsync(new SetPresence(_meeting, former, true))).Code);
        Assert.Equal("meeting_not_begun", (await Club.RefusalAsync(new SetPresence(await PlanAsync("2025-06-16"), _anna, true))).Code);
    }

    [Fact]
    public async Task The_day_stays_once_somebody_is_checked_in()
    {
        await CheckInAsync(_anna);

        Assert.Equal("day", (await Club.RefusalAsync(new SaveMeeting(_meeting, "Moved", Day("2025-07-01")))).Field);
    }

    [Fact]
    public async Task A_meeting_is_not_closed_while_the_vote_of_someone_present_is_undecided()
    {
        await CheckInAsync(await AddAsync("Udo Unklar", born: null));

        Assert.Equal("votes_undecided", (await Club.RefusalAsync(new CloseMeeting(_meeting))).Code);
    }

    [Fact]
    public async Task A_closed_meeting_keeps_its_voters_until_it_is_reopened()
    {
        await AddAsync("Timo Berg");
        await CheckInAsync(_anna);
        await Club.SendAsync(new CloseMeeting(_meeting));

        await Club.SendAsync(new UpdateMember(_anna, TestMembers.With((BirthField, "2015-01-01"))));
        await AddAsync("Late Zugang");

        Assert.Equal("Berg, Timo: Entitled; Roth, Anna: Entitled", await RightsAsync(_meeting));
        Assert.Equal(2, (await Club.SendAsync(new ListVoters(_meeting, new(), VoterFilter.Entitled))).Total);
        Assert.Equal("meeting_closed", (await Club.RefusalAsync(new SetPresence(_meeting, _anna, false))).Code);
        Assert.Equal("meeting_closed", (await Club.RefusalAsync(new DecideVote(_meeting, _anna, false))).Code);
        Assert.Equal("meeting_closed", (await Club.RefusalAsync(new SaveMeeting(_meeting, "Other", Day(Today)))).Code);
        Assert.Equal("meeting_closed", (await Club.RefusalAsync(new DeleteMeeting(_meeting))).Code);
        await Club.SendAsync(new ReopenMeeting(_meeting));
        Assert.Equal(new MeetingCounts(3, 2, 0, Present: 1, PresentEntitled: 0, 0), await CountsAsync(_meeting));
    }

    [Fact]
    public async Task A_meeting_that_nobody_came_to_stays_closed()
    {
        await Club.SendAsync(new DeleteMember(_anna));

        await Club.SendAsync(new CloseMeeting(_meeting));

        Assert.True((await Club.SendAsync(new GetMeeting(_meeting))).Meeting.IsClosed);
    }

    [Fact]
    public async Task Deletion_and_erasure_remove_the_attendance_and_leave_a_closed_meetings_counts()
    {
        var timo = await AddAsync("Timo Berg");
        await CheckInAsync(_anna);
        await CheckInAsync(timo);
        await Club.SendAsync(new DecideVote(_meeting, _anna, true, "Honorary member"));
        await Club.SendAsync(new CloseMeeting(_meeting));

        await Club.SendAsync(new DeleteMember(timo));
        await Club.SendAsync(new ErasePersonalData(_anna));

        Assert.Empty(await Club.QueryAsync<Guid>("SELECT member_id FROM membership.meeting_participants"));
        Assert.Empty(await Club.QueryAsync<int>("SELECT 1 FROM audit.entries AS entry WHERE entry::text LIKE '%Honorary%'"));
        Assert.Equal(new MeetingCounts(2, 2, 0, 2, 2, 0), await CountsAsync(_meeting));
    }

    [Fact]
    public async Task A_merge_keeps_the_check_in_and_the_decision_of_either()
    {
        var twin = await AddAsync("Anna Roth");
        var earlier = await PlanAsync("2025-03-01");
        await Club.SendAsync(new SetPresence(earlier, twin, IsPresent: true));
        await CheckInAsync(twin);
        await Club.SendAsync(new DecideVote(_meeting, _anna, false, "Suspended"));

        await Club.SendAsync(new MergeMembers(_anna, twin));

        Assert.Equal(new MeetingCounts(1, 0, 0, Present: 1, 0, 0), await CountsAsync(_meeting));
        Assert.NotNull((await Club.SendAsync(new GetVoter(earlier, _anna))).CheckedInAt);
    }

    [Fact]
    public async Task A_members_own_export_holds_their_attendance()
    {
        await CheckInAsync(_anna);
        await Club.SendAsync(new DecideVote(_meeting, _anna, true, "Honorary member"));

        var export = await Club.SendAsync(new ExportPersonalData(_anna, AsJson: true), await Club.SelfAsync(_anna));

        var json = Encoding.UTF8.GetString(await export.BytesAsync());
        Assert.Matches("(?s)\"meetings\".*General meeting.*checked_in_at.*Honorary member", json);
    }

    [Theory]
    [InlineData(PermissionSet.OwnData, false)]
    [InlineData(PermissionSet.GroupLeader, false)]
    [InlineData(PermissionSet.ReadOnly, true)]
    public async Task Only_the_staff_read_and_only_writing_staff_check_in(PermissionSet set, bool reads)
    {
        var actor = TestClub.ActorWith(set);

        Assert.Equal(reads, !(await Club.TryAsync(new ListVoters(_meeting, new()), actor)).Failed);
        Assert.Equal(reads, !(await Club.TryAsync(new PrintVoters(_meeting), actor)).Failed);
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new SetPresence(_meeting, _anna, true), actor));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new DecideVote(_meeting, _anna, true), actor));
    }

    private Task CheckInAsync(Guid member) => Club.SendAsync(new SetPresence(_meeting, member, IsPresent: true));
}
