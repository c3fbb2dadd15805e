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

    [FromQuery(Name = "group")]
    public Guid? GroupId { get; set; }

    [BindProperty]
    public DateOnly? ReceivedOn { get; set; }

    [BindProperty]
    public DateOnly? LastDay { get; set; }

    [BindProperty]
    public string? Reason { get; set; }

    [BindProperty]
    public bool ByMail { get; set; }

    public NoticePreview Preview { get; private set; } = null!;

    public bool IsStaff => Actor.May(LeavingPermissions.Confirm);

    /// <summary>Another day of receipt has been typed, so the page shows what follows from it before anything is confirmed.</summary>
    public bool IsWorkedOutAnew { get; private set; }

    private string MemberUrl => $"/members/{Id}";

    /// <param name="shownReceipt">With <paramref name="shownLastDay"/>: what the page had proposed.</param>
    public async Task<IActionResult> OnPostAsync(DateOnly? shownReceipt, DateOnly? shownLastDay, bool workOut)
    {
        var reason = WireNames.Parse<LeavingReason>(Reason ?? LeavingReason.NotGiven.WireName(), "reason").Value;
        if (!IsStaff)
        {
            return await GiveAsync(reason);
        }

        if (workOut || ReceivedOn != shownReceipt)
        {
            return await SubmitAsync(new PreviewNotice(Id, GroupId, ReceivedOn), _ =>
            {
                LastDay = LastDay == shownLastDay ? null : LastDay;
                IsWorkedOutAnew = true;
                return Page();
            });
        }

        return await ConfirmAsync(
            new(Phrase.Of("Confirm the notice, with the last day {0:d}?", LastDay), Phrase.Of("Confirm the notice")),
            new ConfirmNotice(Id, GroupId, ReceivedOn, LastDay) { Reason = reason, ByMail = ByMail },
            MemberUrl,
            ByMail ? Phrase.Of("The notice is confirmed.") : Phrase.Of("The notice is confirmed. You can print the letter on this page."));
    }

    protected override async Task LoadAsync()
    {
        var isReceiptRefused = Errors.Any(error => error.Field == "received_on");
        Preview = await AskAsync(new PreviewNotice(Id, GroupId, isReceiptRefused ? null : ReceivedOn, LastDay));
        ReceivedOn ??= Preview.ReceivedOn;
        LastDay ??= Preview.Outcome?.LastDay;
        if (!IsFormPosted)
        {
            Reason = Preview.Waiting?.Reason.WireName();
            ByMail = Preview.CanBeMailed;
        }
    }

    private Task<IActionResult> GiveAsync(LeavingReason reason)
    {
        var question = GroupId is null
            ? Phrase.Of("Leave the club, with the last day {0:d}?", LastDay)
            : Phrase.Of("Leave this group, with the last day {0:d}?", LastDay);
        return ConfirmAsync(
            new(question, Phrase.Of("Give notice")) { IsDestructive = true },
            new GiveNotice(Id, GroupId, LastDay, reason),
            MemberUrl,
            Phrase.Of("The club has received your notice today, and will confirm it."));
    }
}
