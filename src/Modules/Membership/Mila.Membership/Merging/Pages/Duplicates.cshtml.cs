using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Merging.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Merging.Pages;

internal sealed class DuplicatesModel : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [FromQuery(Name = "distinct")]
    public bool ShowsDistinct { get; set; }

    public Paged<DuplicatePair> Pairs { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync(Guid first, Guid second) => SubmitAsync(
        new MarkPair(first, second, AsDistinct: !ShowsDistinct),
        Request.UrlWith(),
        ShowsDistinct ? Phrase.Of("The mark is removed.") : Phrase.Of("These two are no longer listed as duplicates."));

    protected override async Task LoadAsync() => Pairs = await AskAsync(new ListDuplicates(Request.Paging(), ShowsDistinct));
}
