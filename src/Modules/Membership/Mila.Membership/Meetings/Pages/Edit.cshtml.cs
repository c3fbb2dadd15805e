using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Meetings.Pages;

internal sealed class EditModel(Translator translator) : MilaPage
{
    private const int AgeOfMajority = 18;

    public override Permission Permission => MeetingPermissions.Manage;

    [FromRoute]
    public Guid? Id { get; set; }

    [BindProperty]
    public string? Title { get; set; }

    [BindProperty]
    public DateOnly? Day { get; set; }

    [BindProperty]
    public string? StartsAt { get; set; }

    [BindProperty]
    public string? Place { get; set; }

    [BindProperty]
    public int? MinimumAge { get; set; }

    [BindProperty]
    public bool ExcludesArrears { get; set; }

    public async Task OnGetAsync()
    {
        if (Id is { } id)
        {
            var meeting = (await AskAsync(new GetMeeting(id))).Meeting;
            Fill(meeting);
            (Title, Day) = (meeting.Title, meeting.Day);
            return;
        }

        Title = translator["General meeting"];
        MinimumAge = AgeOfMajority;
        if (await AskAsync(new ListMeetings(new(1, 1))) is { Items: [var latest] })
        {
            Fill(latest);
        }
    }

    public async Task<IActionResult> OnPostAsync()
    {
        var typed = TypedText.Line(StartsAt);
        var isTime = TimeOnly.TryParseExact(typed, ["H:mm", "H.mm"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time);
        if (typed is not null && !isTime)
        {
            return Refuse(Error.Invalid("starts_at", "invalid_time", Phrase.Of("“{0}” is not a time. Write it like 19:30.", typed)));
        }

        var command = new SaveMeeting(Id, Title, Day)
        {
            StartsAt = isTime ? time : null,
            Place = Place,
            MinimumAge = MinimumAge,
            ExcludesArrears = ExcludesArrears,
        };
        return await SubmitAsync(command, id => Done($"/meetings/{id}", Phrase.Of("Saved.")));
    }

    // What a club's next meeting has in common with its last.
    private void Fill(Meeting meeting)
    {
        StartsAt = meeting.StartsAt?.ToString("HH:mm", CultureInfo.InvariantCulture);
        Place = meeting.Place;
        MinimumAge = meeting.MinimumAge;
        ExcludesArrears = meeting.ExcludesArrears;
    }
}
