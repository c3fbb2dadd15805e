using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

/// <summary>For the club's auditors: a year's entries, each with a tick.</summary>
internal sealed class AuditModel : BooksPage
{
    public EntryNeed? Needs => WireNames.Parse<EntryNeed>(Request.Query["needs"]) is { Failed: false } need ? need.Value : null;

    public YearStanding Standing { get; private set; } = null!;

    public Paged<ListedEntry> Entries { get; private set; } = null!;

    /// <param name="wasTicked">What the page showed, so that another auditor's newer ticks stay.</param>
    public Task<IActionResult> OnPostAsync(Guid[] ticked, Guid[] wasTicked) => SubmitAsync(
        new TickEntries([.. ticked.Except(wasTicked)], [.. wasTicked.Except(ticked)]),
        Request.UrlWith(),
        Phrase.Of("The ticks are saved."));

    public Task<IActionResult> OnPostOneAsync(Guid entry, bool tick) => SubmitAsync(
        tick ? new TickEntries([entry], []) : new TickEntries([], [entry]), $"/books/entries/{entry}", Phrase.Of("The ticks are saved."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        var calendar = Books.Calendar;
        Standing = await AskAsync(new GetYearStanding(AskedYear ?? Math.Max(calendar.Today.Year - 1, calendar.Start.Year)));
        Entries = await AskAsync(new ListEntries(new(Standing.Year, Needs: Needs), Request.Paging()));
    }
}
