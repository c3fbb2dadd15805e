using MediatR;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Application;

internal static class FiledLines
{
    /// <summary>A statement's entry that a person has filed no longer waits to be assigned to a member.</summary>
    public static async Task<Result<Unit>> SetFiledAsideAsync(
        this ISender sender, IEnumerable<Entry> entries, CancellationToken cancellation)
    {
        var filed = entries.Where(entry => entry is { WaitingLineId: not null, NeedsCategory: false, PartsByHand.Count: > 0 }).ToList();
        return filed.Count == 0
            ? Result.Done
            : await sender.Send(new SetEntriesAside(filed.ConvertAll(entry => entry.SourceId!.Value)), cancellation);
    }
}
