using MediatR;
using Microsoft.AspNetCore.Mvc;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Web.Navigation;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Host.Pages;

internal sealed class ClockModel : MilaPage
{
    public override Permission Permission => GetClockJump.Watch;

    public ClockJump? Jump { get; private set; }

    public Task<IActionResult> OnPostAsync(DateOnly today) =>
        SubmitAsync(new ConfirmToday(today), "/", Phrase.Of("{0:d} is confirmed. Billing goes on within the hour.", today));

    protected override async Task LoadAsync() => Jump = await AskAsync(new GetClockJump());
}

internal sealed class ClockNeedingAttention(ISender sender) : IAttentionSource
{
    public Permission Permission => GetClockJump.Watch;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation) =>
        (await sender.Send(new GetClockJump(), cancellation)).Value is { } jump
            ? [new(1, Phrase.Of("Billing waits: is it really {0:d}?", jump.Today), "/clock", Tone.Danger)]
            : [];
}
