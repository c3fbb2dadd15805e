using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class BooksSettingsModel(ISettings settings, ClubClock clock) : MilaPage
{
    public override Permission Permission => SettingsPermissions.ManageMoney;

    [BindProperty]
    public SettingsForm Input { get; set; } = new(null, null, null);

    public bool IsOn => settings.Get(BookSettings.Start) is not null;

    public bool ShowsDatev => Request.Query["show"] == "datev"
        || (settings.Get(BookSettings.DatevAdviser) ?? settings.Get(BookSettings.DatevClient)) is not null
        || Errors.Any(error => error.Field is "datev_adviser" or "datev_client");

    public DateOnly NewYear => new(clock.Today.Year, 1, 1);

    public Task<IActionResult> OnPostAsync()
    {
        var question = Input.Start is null
            ? new Question(
                Phrase.Of("Turn the books off?"),
                Phrase.Of("Turn them off"),
                Phrase.Of("Their entries are kept. When you turn them on again, Mila adds what has happened meanwhile."))
            {
                IsDestructive = IsOn,
            }
            : new(Phrase.Of("Let the books begin on {0:d}?", Input.Start), Phrase.Of("Begin the books"));
        return ConfirmAsync(
            question,
            SettingsFromForm(
                (BookSettings.Start, Input.Start),
                (BookSettings.DatevAdviser, Input.DatevAdviser),
                (BookSettings.DatevClient, Input.DatevClient)),
            !IsOn && Input.Start is not null ? "/books" : "/settings/books",
            Phrase.Of("The settings are saved."));
    }

    internal sealed record SettingsForm(DateOnly? Start, string? DatevAdviser, string? DatevClient);
}
