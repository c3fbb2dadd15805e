using Microsoft.AspNetCore.Mvc;

namespace Mila.Membership.Register.Pages.Households;

internal sealed class NewModel(ClubClock clock) : HouseholdFormPage(clock)
{
    public async Task OnGetAsync(Guid[] member, Guid? payer)
    {
        PayerId = payer;
        await AddAsync(member);

        // The rest of a family most likely bears the same name.
        Query = member.Length == 1 ? Name : null;
    }

    public Task<IActionResult> OnPostAsync() => SaveAsync(null);
}
