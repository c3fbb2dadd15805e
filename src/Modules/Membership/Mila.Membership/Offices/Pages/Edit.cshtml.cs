using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Offices.Application;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Offices.Pages;

internal sealed class EditModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => OfficePermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public OfficeInput Input { get; set; } = new();

    /// <summary>Null for a new entry.</summary>
    public HeldOffice? Stored { get; private set; }

    public OfficeKind Kind => Stored?.Data.Kind ?? (Request.Query["kind"] == "honour" ? OfficeKind.Honour : OfficeKind.Office);

    public string MemberName { get; private set; } = "";

    public IReadOnlyList<string> Titles { get; private set; } = [];

    public string TabUrl => $"/members/{Id}?tab=offices";

    public async Task<IActionResult> OnPostAsync() =>
        await SubmitAsync(new SaveOffice(Id, Kind, Input, (await FindStoredAsync())?.Id), TabUrl, Phrase.Of("Saved."));

    public async Task<IActionResult> OnPostDeleteAsync()
    {
        if (await FindStoredAsync() is not { } stored)
        {
            return Refuse(OfficeEntry.NotFound);
        }

        var advice = stored.Data.Kind == OfficeKind.Office
            ? Phrase.Of("It then counts as a mistake. For someone who gives up the office, enter the last day instead.")
            : null;
        return await ConfirmAsync(
            new(Phrase.Of("Delete the entry “{0}”?", stored.Data.Title), Phrase.Of("Delete"), advice) { IsDestructive = true },
            new DeleteOffice(Id, stored.Id),
            TabUrl,
            Phrase.Of("The entry is deleted."));
    }

    protected override async Task LoadAsync()
    {
        MemberName = (await AskAsync(new GetMember(Id))).Data.DisplayName;
        Stored = await FindStoredAsync();
        Titles = await AskAsync(new ListOfficeTitles(Kind));
        if (!IsFormPosted)
        {
            Input = Stored?.Data is { } data ? new(data.Title, data.Since, data.Until) : new(Since: clock.Today);
        }
    }

    private async Task<HeldOffice?> FindStoredAsync()
    {
        if (!Guid.TryParse(RouteData.Values["entry"] as string, out var entryId))
        {
            return null;
        }

        return (await AskAsync(new ListOfficesOfMember(Id))).FirstOrDefault(office => office.Id == entryId)
            ?? throw new RuleViolationException(OfficeEntry.NotFound);
    }
}
