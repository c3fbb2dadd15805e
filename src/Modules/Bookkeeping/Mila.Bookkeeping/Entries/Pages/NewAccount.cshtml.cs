using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class NewAccountModel : AccountPage
{
    public Task<IActionResult> OnPostAsync() => SaveAsync(null);
}
