using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Mailings.Pages;

internal sealed class WriteModel : MilaPage
{
    public override Permission Permission => MailingPermissions.Manage;

    [FromRoute]
    public Guid? Id { get; set; }

    [FromQuery(Name = "selection")]
    public Guid? SelectionId { get; set; }

    [BindProperty]
    public string? Subject { get; set; }

    [BindProperty]
    public string? Text { get; set; }

    [BindProperty]
    public Guid? GroupId { get; set; }

    [BindProperty]
    public bool IsOfficial { get; set; }

    /// <summary>Null unless the recipients were chosen in the member list.</summary>
    public int? SelectedCount { get; private set; }

    public IReadOnlyList<(Guid Id, string Name)> Groups { get; private set; } = [];

    /// <summary>A head writes it, or the office edits a head's draft.</summary>
    public bool IsByHead { get; private set; }

    /// <summary>Null unless it is an invitation.</summary>
    public DateOnly? MembersOn { get; private set; }

    public IReadOnlyList<Placeholder> Placeholders { get; private set; } = [];

    public void OnGet(Guid? group) => GroupId = group;

    public async Task<IActionResult> OnPostAsync() =>
        await SubmitAsync(
            new SaveMailing(Id, Subject, Text) { MemberIds = await SelectedAsync(), GroupId = GroupId, IsOfficial = IsOfficial },
            id => LocalRedirect($"/mailings/{id}"));

    protected override async Task LoadAsync()
    {
        var view = Id is { } id ? await AskAsync(new GetMailing(id, new())) : null;
        var draft = view?.Mailing;
        if (draft is not null && !IsFormPosted)
        {
            (Subject, Text, GroupId, IsOfficial) = (draft.Subject, draft.Text, draft.GroupId, draft.IsOfficial);
        }

        SelectedCount = view?.SelectedCount ?? (await SelectedAsync())?.Count;
        IsByHead = draft?.HeadId is not null || Actor.ScopeOf(Permission) != Scope.All;
        if (IsByHead && draft is null && !IsFormPosted)
        {
            // Heads write from a phone, where braces are hard to type.
            Text = "{{salutation_informal}},\n\n";
        }

        MembersOn = draft?.MembersOn;
        Placeholders = await AskAsync(new ListPlaceholders());
        Groups = view is null
            ? [.. (await AskAsync(new ListGroups())).Select(group => (group.Id, group.Name))]
            : [.. view.Groups.Select(group => (group.Id, group.Name))];
    }

    private async Task<IReadOnlyList<Guid>?> SelectedAsync() =>
        SelectionId is { } id ? (await AskAsync(new GetSelection(id))).MemberIds : null;
}
