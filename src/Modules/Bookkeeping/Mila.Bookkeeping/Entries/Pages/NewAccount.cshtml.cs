using Microsoft.AspNetCore.Mvc;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class NewAccountModel : AccountPage
{
    public Task<IActionResult> OnPostAsync() => SaveAsync(null);
}
