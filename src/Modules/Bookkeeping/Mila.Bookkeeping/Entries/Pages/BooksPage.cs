using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

/// <summary>A page of the books. While they are off, it ends with the error that says so.</summary>
internal abstract class BooksPage : MilaPage
{
    public override Permission Permission => BookPermissions.Read;

    public Books Books { get; private set; } = null!;

    public bool MayWrite => Actor.May(BookPermissions.Write);

    /// <summary>The year in the address, if the books have it.</summary>
    protected int? AskedYear => int.TryParse(Request.Query["year"], out var year) && Books.Calendar.Years.Contains(year) ? year : null;

    protected override async Task LoadAsync() => Books = await AskAsync(new GetBooks());
}
