using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Joining.Application;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Joining.Pages;

internal sealed class JoinModel(
    IEnumerable<IJoinSection> sections, IEnumerable<IRelativeSection> relativeSections, IEnumerable<IJoinCosts> costs, ClubClock clock)
    : MilaPage
{
    public override Permission Permission => JoinPermissions.Apply;

    public JoinForm Form { get; private set; } = null!;

    public Dictionary<string, string> Typed { get; private set; } = [];

    public List<Fragment> Sections { get; } = [];

    public List<(PersonAnswers Person, List<Fragment> Sections)> Relatives { get; } = [];

    public Fragment? Costs { get; private set; }

    /// <summary>That of the next relative; null if there is no room for one.</summary>
    public int? FreeNumber => PersonAnswers.Relatives(Typed).Count is var count and < PersonAnswers.MaxRelatives ? count + 1 : null;

    public bool AsksCountry => Typed.ContainsKey("country") || Errors.Any(error => error.Code == "invalid_postal_code");

    public bool IsSent => Request.Query.ContainsKey("sent");

    public Task<IActionResult> OnPostAsync()
    {
        ReadForm();
        return SubmitAsync(new SubmitJoinRequest(Typed, ClientNetwork.Of(HttpContext) ?? ""), _ => LocalRedirect("/join?sent"));
    }

    /// <summary>Shows the form again, with its cost and perhaps a relative more or less. It stores nothing.</summary>
    public void OnPostUpdate(bool add, int? remove)
    {
        ReadForm();
        var applicant = PersonAnswers.Applicant(Typed);
        var relatives = PersonAnswers.Relatives(Typed).FindAll(relative => relative.Number != remove);
        if (add && relatives.Count < PersonAnswers.MaxRelatives)
        {
            relatives.Add(new(0, new Dictionary<string, string>
            {
                ["last_name"] = applicant["last_name"] ?? "",
                [PersonAnswers.RoleKey] = HouseholdRole.Child.WireName(),
            }));
        }

        var renumbered = relatives.Select((relative, index) => relative with { Number = index + 1 });
        Typed = renumbered.Prepend(applicant).SelectMany(person => person.Inputs()).ToDictionary();
    }

    protected override async Task LoadAsync()
    {
        Form = await AskAsync(new GetJoinForm());
        foreach (var section in sections.OrderBy(section => section.Order))
        {
            if (await section.LoadAsync(JoinRequest.ExtrasOf(Typed), Cancellation) is { } fragment)
            {
                Sections.Add(fragment);
            }
        }

        var relatives = Form.TakesRelatives ? PersonAnswers.Relatives(Typed) : [];
        foreach (var relative in relatives)
        {
            Relatives.Add((relative, await relativeSections.LoadAsync(relative, isForStaff: false, Cancellation)));
        }

        if (Form.ShowsCosts && !IsSent && costs.SingleOrDefault() is { } source)
        {
            var offered = Form.Groups.Select(group => group.Id);
            var people = JoiningPeople.Of(PersonAnswers.Applicant(Typed), relatives, Form.BirthField, offered, clock.Today);
            Costs = await source.LoadAsync(people, clock.Today, isForStaff: false, Cancellation);
        }
    }

    private void ReadForm() => Typed = Request.Form.ToDictionary(input => input.Key, input => input.Value.ToString());
}
