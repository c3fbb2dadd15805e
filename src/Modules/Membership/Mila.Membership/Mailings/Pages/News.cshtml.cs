using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Mailings.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Mailings.Pages;

internal sealed class NewsModel : MilaPage
{
    public override Permission Permission => MemberPermissions.Update;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public bool WantsNews { get; set; }

    public MemberRecord Member { get; private set; } = null!;

    public async Task OnGetAsync() => WantsNews = await AskAsync(new GetWantsNews(Id));

    public Task<IActionResult> OnPostAsync() => SubmitAsync(new ChooseNews(Id, WantsNews), $"/members/{Id}", Phrase.Of("Saved."));

    protected override async Task LoadAsync() => Member = await AskAsync(new GetMember(Id));
}
