using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Mailings.Pages;

[AcceptsAttachment]
internal sealed class DetailsModel : MilaPage
{
    public override Permission Permission => MailingPermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    [FromQuery(Name = "preview")]
    public int PreviewIndex { get; set; }

    public MailingView View { get; private set; } = null!;

    /// <summary>Null once the mailing is sent.</summary>
    public MailingPreview? Preview { get; private set; }

    /// <summary>Null if its group has been deleted.</summary>
    public Phrase? Audience { get; private set; }

    /// <summary>Those whom neither a mail nor the post reaches.</summary>
    public IReadOnlyList<Addressee> Unreachable { get; private set; } = [];

    public bool IsOffice => Actor.ScopeOf(Permission) == Scope.All;

    public string Address => $"/mailings/{Id}";

    public async Task<IActionResult> OnGetLettersAsync() => new DownloadResult(await AskAsync(new GetMailingLetters(Id)));

    public async Task<IActionResult> OnPostAttachAsync(IFormFile? file)
    {
        var content = file is null ? [] : await file.ReadAllBytesAsync(Cancellation);
        return await SubmitAsync(new AttachFile(Id, file?.FileName, file?.ContentType, content), Address, Phrase.Of("Saved."));
    }

    public Task<IActionResult> OnPostDetachAsync(Guid fileId) => SubmitAsync(new DetachFile(Id, fileId), Address, Phrase.Of("Saved."));

    public Task<IActionResult> OnPostTestAsync() =>
        SubmitAsync(
            new SendMailingTest(Id, PreviewIndex),
            $"{Address}?preview={PreviewIndex}",
            Phrase.Of("The test mail to {0} is on its way.", Actor.Name));

    public Task<IActionResult> OnPostSendAsync() => ConfirmAsync(
        new Question(Phrase.Of("Send this mailing?"), Phrase.Of("Send now"), Phrase.Of("Mail cannot be called back.")),
        new SendMailing(Id),
        Address,
        Phrase.Of("The mailing is on its way."));

    public Task<IActionResult> OnPostRetryAsync() => SubmitAsync(new RetryMailing(Id), count =>
        Done(Address, Phrase.Count(count, "Mila tries {0} mail again.", "Mila tries {0} mails again.")));

    public Task<IActionResult> OnPostDeleteAsync() => ConfirmAsync(
        new Question(Phrase.Of("Delete this draft?"), Phrase.Of("Delete")) { IsDestructive = true },
        new DeleteDraft(Id),
        "/mailings",
        Phrase.Of("The draft is deleted."));

    protected override async Task LoadAsync()
    {
        View = await AskAsync(new GetMailing(Id, Request.Paging()));
        Preview = View.Mailing.SentAt is null ? await AskAsync(new PreviewMailing(Id, PreviewIndex)) : null;
        var onPaper = await AskAsync(new GetAddressees(Preview?.Recipients.Unreachable ?? View.Mailing.LetterIds));
        Unreachable = [.. onPaper.Where(person => person is { CanBeWrittenTo: true, HasPostalAddress: false })];
        Audience = View switch
        {
            { SelectedCount: { } count } => Phrase.Count(count, "{0} member selected", "{0} members selected"),
            { Mailing.GroupId: { } id } => View.Groups.Where(group => group.Id == id)
                .Select(group => Phrase.Verbatim(group.Name)).SingleOrDefault(),
            { Mailing.HeadId: not null } => Phrase.Verbatim(string.Join(", ", View.Groups.Select(group => group.Name))),
            { Mailing.MembersOn: { } day } => Phrase.Of("All who are members on {0:d}", day),
            _ => Phrase.Of("All active members"),
        };
    }
}
