using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Conditions on entries, each stated once.</summary>
internal static class EntryQueries
{
    /// <summary>The same as <see cref="Entry.NeedsCategory"/>.</summary>
    public static IQueryable<Entry> NeedingCategory(this IQueryable<Entry> entries) => entries.Where(entry =>
        entry.CorrectedByNumber == null && entry.Parts.Any(part => part.CategoryId == null && part.Origin == PartOrigin.Hand));

    /// <summary>Those that are paid in the period or count for it.</summary>
    public static IQueryable<Entry> Touching(this IQueryable<Entry> entries, DateOnly from, DateOnly until) =>
        entries.Where(entry => (entry.Date >= from && entry.Date <= until) || (entry.CountsOn >= from && entry.CountsOn <= until));

    /// <summary>For a fee or a move the statement is proof enough, and a correction rests on the entry that it names.</summary>
    public static IQueryable<Entry> LackingVoucher(this IQueryable<Entry> entries, BookkeepingDbContext database)
    {
        var moves = database.Categories.Where(category => category.Kind == CategoryKind.Move).Select(category => (Guid?)category.Id);
        var cancellations = database.Entries.Where(entry => entry.Parts.All(part => part.Origin == PartOrigin.Reversing));
        return entries.Where(entry => entry.CorrectsId == null && !database.Vouchers.Any(voucher => voucher.EntryId == entry.Id))
            .Where(entry => !cancellations.Any(cancellation => cancellation.CorrectsId == entry.Id))
            .Where(entry => entry.Parts.Any(part => part.Origin == PartOrigin.Hand && !moves.Any(id => id == part.CategoryId)));
    }
}
