using Microsoft.AspNetCore.Mvc;
using Mila.Mail.Application.Queue;
using Mila.Mail.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Mail.Pages.Queue;

internal sealed class DetailsModel : MilaPage
{
    public override Permission Permission => MailPermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    public MailDetails Details { get; private set; } = null!;

    public Task<IActionResult> OnPostRetryAsync() => SubmitAsync(new RetryMail(Id), count =>
        Done($"/mail/{Id}", Phrase.Count(count, "Mila tries {0} mail again.", "Mila tries {0} mails again.")));

    public Task<IActionResult> OnPostDiscardAsync() => ConfirmAsync(
        new Question(Phrase.Of("Delete this mail without sending it?"), Phrase.Of("Delete")) { IsDestructive = true },
        new DiscardMail(Id),
        "/mail",
        Phrase.Of("The mail is deleted."));

    protected override async Task LoadAsync() => Details = await AskAsync(new GetMail(Id));
}
