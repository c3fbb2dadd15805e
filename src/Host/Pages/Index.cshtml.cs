using Microsoft.AspNetCore.Mvc;
using Mila.SharedKernel.Web.Navigation;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Host.Pages;

internal sealed class IndexModel(
    IEnumerable<IStartDetour> detours, FirstSteps steps, IEnumerable<IAttentionSource> sources, IEnumerable<IStartCard> cards)
    : MilaPage
{
    public override Permission Permission => ShellPermissions.Start;

    public IReadOnlyList<FirstStep> Steps { get; private set; } = [];

    public List<Attention> Waiting { get; } = [];

    public List<Fragment> Cards { get; } = [];

    public async Task<IActionResult> OnGetAsync()
    {
        foreach (var detour in detours)
        {
            if (await detour.FindUrlAsync(Cancellation) is { } url)
            {
                return LocalRedirect(url);
            }
        }

        return Page();
    }

    protected override async Task LoadAsync()
    {
        Steps = await steps.ListAsync(Cancellation);
        foreach (var source in sources.Where(source => Actor.May(source.Permission)))
        {
            Waiting.AddRange((await source.FindAsync(Cancellation)).Where(attention => attention.Count > 0));
        }

        foreach (var card in cards.Where(card => Actor.May(card.Permission)).OrderBy(card => card.Order))
        {
            if (await card.LoadAsync(Cancellation) is { } fragment)
            {
                Cards.Add(fragment);
            }
        }
    }
}
