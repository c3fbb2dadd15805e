using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Meetings;

/// <summary>A club that knows birth dates, and whose members vote from 18.</summary>
public abstract class MeetingTest : ClubTest
{
    protected const string Today = "2025-06-15";

    protected string BirthField { get; private set; } = "";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        BirthField = (await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate })).Slug;
    }

    protected Task<Guid> AddAsync(string name, string? born = "1980-01-01", string joined = "2025-01-01", string? left = null) =>
        Club.AddMemberAsync(name, joined, left, TestMembers.With((BirthField, born)));

    protected Task<Guid> PlanAsync(string day = Today, bool excludesArrears = false) =>
        Club.SendAsync(new SaveMeeting(null, "General meeting", Day(day)) { MinimumAge = 18, ExcludesArrears = excludesArrears });

    /// <summary>Such as <c>Roth, Anna: Entitled; Roth, Lea: TooYoung</c>.</summary>
    protected async Task<string> RightsAsync(Guid meeting) =>
        string.Join("; ", (await Club.SendAsync(new ListVoters(meeting, new()))).Items.Select(voter => $"{voter.Name}: {voter.Right}"));

    private protected async Task<MeetingCounts> CountsAsync(Guid meeting) => (await Club.SendAsync(new GetMeeting(meeting))).Counts;
}
