using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Register.Pages.Members;

internal sealed class NewModel(IEnumerable<INewMemberSection> sections, ISettings settings, ClubClock clock) : NewMemberPage(sections)
{
    public override Permission Permission => MemberPermissions.Manage;

    public IReadOnlyList<MemberRecord> Namesakes { get; private set; } = [];

    /// <summary>The name whose namesakes have been shown. Another name is checked anew.</summary>
    public string? WarnedOf { get; private set; }

    public async Task OnGetAsync() =>
        Form = (await EmptyFormAsync()).Holding(new MemberData { Country = settings.Get(ClubSettings.Country), JoinDate = clock.Today });

    public async Task<IActionResult> OnPostAsync()
    {
        Form = (await EmptyFormAsync()).Holding(Request.Form);
        WarnedOf = $"{Form["first_name"]} {Form["last_name"]}";
        if (Form["warned_of"] != WarnedOf)
        {
            Namesakes = await AskAsync(new FindLikelyDuplicates(Form["first_name"], Form["last_name"]));
        }

        var input = Form.ToInput(withGroups: true);
        if (input.Failed)
        {
            return Refuse(input.Errors);
        }

        var create = new CreateMember(input.Value, Form.Extras);
        return Namesakes.Count > 0 ? Page() : await SubmitAsync(create, Created);
    }

    private LocalRedirectResult Created(Guid id)
    {
        LastList.Remember(HttpContext, id);
        return Done($"/members/{id}", Phrase.Of("The member is created."));
    }
}
