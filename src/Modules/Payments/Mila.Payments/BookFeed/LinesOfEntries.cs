using Mila.Payments.Statements.Domain;

namespace Mila.Payments.BookFeed;

internal static class LinesOfEntries
{
    /// <param name="ids">As <see cref="BankLine.EntryOrOwnId"/> gives them.</param>
    public static IQueryable<BankLine> OfEntries(this IQueryable<BankLine> lines, Guid[] ids) =>
        lines.Where(line => ids.Contains(line.EntryId!.Value) || (line.EntryId == null && ids.Contains(line.Id)));
}
