using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Identities;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Domain;
using Mila.Accounts.Pages.Profile;

namespace Mila.Accounts.Pages.Entrance;

/// <summary>Where a user claims an outside identity. It looks the same whether or not a user has the identity's address.</summary>
internal sealed class ClaimModel : EntrancePage
{
    public const string Path = "/sign-in/link";

    public UnlinkedIdentity Waiting { get; private set; } = null!;

    public string Here => WithDestination(Path);

    private string? Ticket => StepCookie.UnlinkedIdentity.Read(HttpContext);

    public async Task<IActionResult> OnPostAsync(string? password) => await SendAsync(new ClaimIdentityByPassword(Ticket, password)) switch
    {
        { Failed: true } refused => Refuse(refused.Errors),
        { Value: { } progress } => await EnterAsync(progress, progress.SecondStep is null ? Destination : Here),
        _ => Refuse(Error.Invalid("password", "wrong_credentials", Phrase.Of("The password is wrong."))),
    };

    // Where signing in again is the proof, a newly linked identity would give it.
    public async Task<IActionResult> OnPostLinkAsync() => await HttpContext.OwedProofAsync() == OwedProof.NewSignIn
        ? Proof.Ask(Here)
        : await SubmitAsync(new ClaimIdentity(Ticket), Destination, Phrase.Of("The sign-in is linked."));

    public Task<IActionResult> OnPostMailAsync() => SubmitAsync(
        new ClaimIdentityByMail(Ticket, Here), Here, Phrase.Join(" ", [AskForLinkModel.Sent, Phrase.Of("Open the link in this browser.")]));

    protected override async Task LoadAsync() =>
        Waiting = UnlinkedIdentity.In(await AskAsync(new CheckLink(Ticket, TicketPurpose.UnlinkedIdentity)));
}
