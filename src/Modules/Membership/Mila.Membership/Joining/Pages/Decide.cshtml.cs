using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Joining.Application;
using Mila.Membership.Register.Pages.Members;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Joining.Pages;

/// <summary>The form for a new member, filled in with the applicant's answers.</summary>
internal sealed class DecideModel(IEnumerable<INewMemberSection> sections, ISettings settings, ClubClock clock) : NewMemberPage(sections)
{
    public override Permission Permission => JoinPermissions.Decide;

    [FromRoute]
    public Guid Id { get; set; }

    public JoinRequestView View { get; private set; } = null!;

    public string? Message { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        Form = (await EmptyFormAsync()).Holding(Request.Form);
        var input = Form.ToInput(withGroups: true);
        return input.Failed ? Refuse(input.Errors) : await SubmitAsync(
            new ApproveJoinRequest(Id, input.Value, Form.Extras),
            memberId => Done($"/members/{memberId}", Phrase.Of("The member is created and gets a welcome mail.")));
    }

    public Task<IActionResult> OnPostRejectAsync(string? message)
    {
        Message = message;
        return ConfirmAsync(
            new(Phrase.Of("Turn this request down?"), Phrase.Of("Turn down"), Phrase.Of("The applicant is told by mail."))
            {
                IsDestructive = true,
            },
            new RejectJoinRequest(Id, message),
            "/join-requests",
            Phrase.Of("The request is turned down."));
    }

    protected override async Task LoadAsync()
    {
        View = await AskAsync(new GetJoinRequest(Id));
        if (!IsFormPosted)
        {
            var answers = new Dictionary<string, string>(View.Request.Answers) { ["join_date"] = FormValues.Write(clock.Today)! };
            answers.TryAdd("country", settings.Get(ClubSettings.Country));
            Form = (await EmptyFormAsync()).HoldingJson(JsonSerializer.Serialize(answers));
        }

        await base.LoadAsync();
    }
}
