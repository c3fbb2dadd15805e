using Microsoft.AspNetCore.Mvc;
using Mila.Mail.Application.Queue;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Mail.Pages.Queue;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MailPermissions.Manage;

    public MailStatus? Status => WireNames.Parse<MailStatus>(Request.Query["status"]) is { Failed: false } status ? status.Value : null;

    public MailCounts Counts { get; private set; } = null!;

    public MailPause? Pause { get; private set; }

    public Paged<MailResult> Mails { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync() => SubmitAsync(new RetryMail(Status: Status), count =>
        Done("/mail?status=waiting", Phrase.Count(count, "Mila tries {0} mail again.", "Mila tries {0} mails again.")));

    protected override async Task LoadAsync()
    {
        (Counts, Mails) = (await AskAsync(new CountMail()), await AskAsync(new ListMail(Status, Request.Paging())));
        Pause = Counts.Waiting == 0 ? null : await AskAsync(new GetMailPause());
    }
}
