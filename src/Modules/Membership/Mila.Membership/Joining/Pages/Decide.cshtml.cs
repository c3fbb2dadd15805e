using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Joining.Application;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Domain;
using Mila.Membership.Register.Pages.Members;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Joining.Pages;

/// <summary>The form for a new member, filled in with the applicant's answers.</summary>
internal sealed class DecideModel(
    IEnumerable<INewMemberSection> sections,
    IEnumerable<IRelativeSection> relativeSections,
    IEnumerable<IJoinCosts> costs,
    ISettings settings,
    ClubClock clock) : NewMemberPage(sections)
{
    public const string LeftOutKey = "left_out";

    /// <summary>As the staff have typed them; null until the form is sent.</summary>
    private Dictionary<string, string>? _answers;

    public override Permission Permission => JoinPermissions.Decide;

    [FromRoute]
    public Guid Id { get; set; }

    public JoinRequestView View { get; private set; } = null!;

    public string? Message { get; private set; }

    public List<(PersonAnswers Person, List<Fragment> Sections)> Relatives { get; } = [];

    public Fragment? Costs { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        ReadForm();
        Form = await FormOfAsync(_answers!);
        var input = Form.ToInput(withGroups: true);
        if (input.Failed)
        {
            return Refuse(input.Errors);
        }

        List<RelativeDecision> relatives = [];
        foreach (var relative in PersonAnswers.Relatives(_answers!))
        {
            var ofRelative = (await FormOfAsync(relative.Values)).ToInput(withGroups: true).Value;
            relatives.Add(new(relative, IsLeftOut(relative) ? null : ofRelative));
        }

        var notice = relatives.Exists(relative => relative.Input is not null)
            ? Phrase.Of("The members and their household are created. The applicant gets a welcome mail.")
            : Phrase.Of("The member is created and gets a welcome mail.");
        return await SubmitAsync(
            new ApproveJoinRequest(Id, input.Value, Form.Extras) { Relatives = relatives }, id => Done($"/members/{id}", notice));
    }

    /// <summary>Shows the form again with its cost, and stores nothing.</summary>
    public void OnPostUpdate() => ReadForm();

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
        if (_answers is null)
        {
            _answers = new(View.Request.Answers) { ["join_date"] = FormValues.Write(clock.Today)! };
            _answers.TryAdd("country", settings.Get(ClubSettings.Country));
        }

        Form = await FormOfAsync(_answers);
        await base.LoadAsync();
        if (View.Request.Status == JoinStatus.Open)
        {
            await LoadFamilyAsync(PersonAnswers.Applicant(_answers), PersonAnswers.Relatives(_answers));
        }
    }

    private static bool IsLeftOut(PersonAnswers relative) => relative[LeftOutKey] == "true";

    private async Task LoadFamilyAsync(PersonAnswers applicant, List<PersonAnswers> relatives)
    {
        foreach (var relative in relatives)
        {
            Relatives.Add((relative, await relativeSections.LoadAsync(relative, isForStaff: true, Cancellation)));
        }

        if (costs.SingleOrDefault() is { } source)
        {
            var birthField = Form.Fields.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate);
            var admitted = relatives.Where(relative => !IsLeftOut(relative));
            var people = JoiningPeople.Of(applicant, admitted, birthField, Form.Groups.Select(group => group.Id), clock.Today);
            var joinDate = Dates.Parse(applicant["join_date"], null) is { Failed: false } typed ? typed.Value : clock.Today;
            Costs = await source.LoadAsync(people, joinDate, isForStaff: true, Cancellation);
        }
    }

    private void ReadForm() => _answers = Request.Form.ToDictionary(input => input.Key, input => input.Value.ToString());

    private async Task<MemberForm> FormOfAsync(IReadOnlyDictionary<string, string> answers) =>
        (await EmptyFormAsync()).HoldingJson(JsonSerializer.Serialize(answers));
}
