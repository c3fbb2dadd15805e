using MediatR;
using Mila.Membership.Import.Domain;

namespace Mila.Membership.Import.Application;

/// <param name="Id">In the history; null if nothing was stored.</param>
/// <param name="Preview">Of a dry run.</param>
/// <param name="Remarks">All of them, where the report has only the first.</param>
internal sealed record ImportOutcome(
    Guid? Id, ImportReport Report, PreviewRecorder? Preview, IReadOnlyList<RemarkGroup> Remarks, byte[]? RejectedFile, bool IsTooLarge);

/// <summary>Runs one import, and has a report however it ends.</summary>
internal sealed class MemberImporter(ISender sender, ImportTally tally)
{
    /// <summary>May be read from another thread while the import runs.</summary>
    public (int RowsDone, int RowCount) Progress => (tally.RowsDone, tally.RowCount);

    public async Task<Result<ImportOutcome>> RunAsync(ImportMembers import, CancellationToken cancellation)
    {
        var result = await SendAsync(import, cancellation);
        if (result.Errors is [{ Kind: ErrorKind.Unauthenticated or ErrorKind.Forbidden } denial])
        {
            return denial;
        }

        foreach (var error in result.Errors.Where(error => error != ImportMembers.Refused))
        {
            tally.Refuse(null, error with { Field = null });
        }

        return new ImportOutcome(
            result.Failed || import.DryRun ? null : result.Value,
            tally.Report(result.Failed, wasRolledBack: tally.IsRefused || (result.Failed && !import.DryRun)),
            import.DryRun ? tally.Recorder : null,
            tally.Log.Groups,
            tally.RejectedFile,
            result.Errors.Any(error => error.Kind == ErrorKind.TooLarge));
    }

    // A list within the limits can still be too much for a small server. What it took is free again once it is rolled back.
    private async Task<Result<Guid>> SendAsync(ImportMembers import, CancellationToken cancellation)
    {
        try
        {
            return await sender.Send(import, cancellation);
        }
        catch (OutOfMemoryException)
        {
            return new Error(ErrorKind.TooLarge, "out_of_memory", Phrase.Of(
                "This list needs more memory than the server has. Split it into several files."));
        }
    }
}
