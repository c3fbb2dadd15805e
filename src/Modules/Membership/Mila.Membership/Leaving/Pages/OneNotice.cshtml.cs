using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Leaving.Pages;

internal sealed class OneNoticeModel : MilaPage
{
    public override Permission Permission => LeavingPermissions.Read;

    [FromRoute]
    public Guid Id { get; set; }

    [FromRoute(Name = "notice")]
    public Guid NoticeId { get; set; }

    public NoticeRow Row { get; private set; } = null!;

    public async Task<IActionResult> OnGetLetterAsync() => new DownloadResult(await AskAsync(new PrintConfirmation(Id, NoticeId)));

    public Task<IActionResult> OnPostAsync() => ConfirmAsync(
        new(Phrase.Of("Withdraw this notice?"), Phrase.Of("Withdraw the notice"), Phrase.Of("It is then as if it had never been given."))
        {
            IsDestructive = true,
        },
        new WithdrawNotice(Id, NoticeId),
        $"/members/{Id}",
        Phrase.Of("The notice is withdrawn."));

    protected override async Task LoadAsync() =>
        Row = (await AskAsync(new ListNoticesOfMember(Id))).FirstOrDefault(row => row.Notice.Id == NoticeId)
            ?? throw new RuleViolationException(Notice.NotFound);
}
