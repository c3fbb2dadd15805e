using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Leaving.Pages;

/// <summary>For the staff, who confirm a notice, and for a member, who gives one.</summary>
internal sealed class NoticeModel : MilaPage
{
    public override Permission Permission => LeavingPermissions.Give;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty(SupportsGet = true)]
    public Guid? GroupId { get; set; }

    [BindProperty(SupportsGet = true)]
    public DateOnly? ReceivedOn { get; set; }

    [BindProperty]
    public DateOnly? LastDay { get; set; }

    [BindProperty]
    public string? Reason { get; set; }

    [BindProperty]
    public bool ByMail { get; set; }

    public NoticePreview Preview { get; private set; } = null!;

    public bool IsStaff => Actor.May(LeavingPermissions.Confirm);

    private string MemberUrl => $"/members/{Id}";

    public async Task<IActionResult> OnPostAsync()
    {
        var reason = WireNames.Parse<LeavingReason>(Reason ?? LeavingReason.NotGiven.WireName(), "reason").Value;
        if (!IsStaff)
        {
            return await ConfirmAsync(
                new(Phrase.Of("Give notice, with the last day {0:d}?", LastDay), Phrase.Of("Give notice")) { IsDestructive = true },
                new GiveNotice(Id, GroupId, LastDay, reason),
                MemberUrl,
                Phrase.Of("The club has received your notice today, and will confirm it."));
        }

        return await ConfirmAsync(
            new(Phrase.Of("Confirm the notice, with the last day {0:d}?", LastDay), Phrase.Of("Confirm the notice")),
            new ConfirmNotice(Id, GroupId, ReceivedOn, LastDay) { Reason = reason, ByMail = ByMail },
            MemberUrl,
            ByMail ? Phrase.Of("The notice is confirmed.") : Phrase.Of("The notice is confirmed. You can print the letter on this page."));
    }

    protected override async Task LoadAsync()
    {
        Preview = await AskAsync(new PreviewNotice(Id, GroupId, ReceivedOn, LastDay));
        ReceivedOn = Preview.ReceivedOn;
        if (!IsFormPosted)
        {
            LastDay = Preview.Outcome?.LastDay;
            Reason = Preview.Waiting?.Reason.WireName();
            ByMail = Preview.CanBeMailed;
        }
    }
}
