using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.CustomFields;

internal sealed class DeleteModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ManageFields;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public string? Slug { get; set; }

    public CustomField Field { get; private set; } = null!;

    public int ValueCount { get; private set; }

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(new DeleteCustomField(Id, Slug ?? ""), "/custom-fields", Phrase.Of("The field is deleted."));

    protected override async Task LoadAsync() =>
        (Field, ValueCount) = (await AskAsync(new GetCustomField(Id)), (await AskAsync(new CountCustomValues())).GetValueOrDefault(Id));
}
