using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Joining.Application;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Joining.Pages;

internal sealed class JoinModel(IEnumerable<IJoinSection> sections) : MilaPage
{
    public override Permission Permission => JoinPermissions.Apply;

    public JoinForm Form { get; private set; } = null!;

    public Dictionary<string, string> Typed { get; private set; } = [];

    public List<Fragment> Sections { get; } = [];

    public bool IsSent => Request.Query.ContainsKey("sent");

    public Task<IActionResult> OnPostAsync()
    {
        Typed = Request.Form.ToDictionary(input => input.Key, input => input.Value.ToString());
        return SubmitAsync(new SubmitJoinRequest(Typed, ClientNetwork.Of(HttpContext) ?? ""), _ => LocalRedirect("/join?sent"));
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
    }
}
