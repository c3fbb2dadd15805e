using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Members;

internal sealed class EditModel : MemberFormPage
{
    public override Permission Permission => MemberPermissions.Update;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public int Version { get; set; }

    /// <summary>The form as it was first shown, which tells this person's changes from someone else's.</summary>
    [BindProperty]
    public string? Original { get; set; }

    public string Name { get; private set; } = "";

    public IReadOnlyList<(Phrase Label, Phrase Before, Phrase After)> TheirChanges { get; private set; } = [];

    public async Task OnGetAsync() => Form = await StartFromStoredAsync();

    public async Task<IActionResult> OnPostAsync()
    {
        Form = (await EmptyFormAsync()).Holding(Request.Form);
        var input = Form.ToInput(withGroups: MayUpdateStaffData, await StoredAsync());
        var question = new Question(Phrase.Of("This change affects more than the member’s data"), Phrase.Of("Save"));
        var outcome = input.Failed
            ? Refuse(input.Errors)
            : await ConfirmAsync(question, new UpdateMember(Id, input.Value, Version), $"/members/{Id}", Phrase.Of("Saved."));
        if (Errors is [{ Kind: ErrorKind.Stale }])
        {
            var original = Form.HoldingJson(Original);
            var theirs = await StartFromStoredAsync();
            (Form, TheirChanges) = (Form.MergedInto(theirs, original), [.. theirs.ChangesSince(original)]);
        }

        return outcome;
    }

    protected override async Task LoadAsync()
    {
        var member = await AskAsync(new GetMember(Id));
        LastList.Remember(HttpContext, Id);
        (Name, IsAddressLocked) = (member.Data.DisplayName, member.UserId is not null && !Actor.May(AccountPermissions.ManageUsers));
        StoredGroupIds = member.Data.GroupIds;
    }

    // A member who is out of reach is the command's to refuse.
    private async Task<MemberData?> StoredAsync() =>
        await SendAsync(new GetMember(Id)) is { Failed: false } found ? found.Value.Data : null;

    private async Task<MemberForm> StartFromStoredAsync()
    {
        var member = await AskAsync(new GetMember(Id));
        var stored = (await EmptyFormAsync()).Holding(member.Data);
        (Version, Original) = (member.Version, stored.ToJson());
        return stored;
    }
}
