using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Households;

namespace Mila.Membership.Register.Pages.Households;

internal sealed class EditModel(ClubClock clock) : HouseholdFormPage(clock)
{
    [FromRoute]
    public Guid Id { get; set; }

    public async Task OnGetAsync()
    {
        var household = await AskAsync(new GetHousehold(Id));
        Name = household.Name;
        PayerId = household.Payer.Id;
        Version = household.Version;
        Rows = [.. household.Members.Select(member => new HouseholdRow { MemberId = member.Person.Id, Role = member.Role })];
    }

    public Task<IActionResult> OnPostAsync() => SaveAsync(Id);
}
