using Mila.Bookkeeping.Entries.Pages;

namespace Mila.Bookkeeping.Donations.Pages;

/// <summary>A page about the gifts of one year.</summary>
internal abstract class DonationYearPage : BooksPage
{
    private const int LastMonthOfReceipts = 3;

    /// <summary>Early in a year, the work is on the one before.</summary>
    public int Year
    {
        get
        {
            var (start, today) = (Books.Calendar.Start, Books.Calendar.Today);
            return AskedYear ?? (today.Month <= LastMonthOfReceipts && start.Year < today.Year ? today.Year - 1 : today.Year);
        }
    }
}
