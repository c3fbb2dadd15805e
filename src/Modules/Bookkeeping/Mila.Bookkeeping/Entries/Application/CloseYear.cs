using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>How far a year's books are, for whoever checks or closes them.</summary>
internal sealed record GetYearStanding(int Year) : IQuery<YearStanding>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="PossibleRepeats">Statement lines that are not in the books until a person says that they repeat no other.</param>
/// <param name="Findings">Where the books and the statements part, each with its account's name.</param>
internal sealed record YearStanding(
    int Year, int Entries, int Unfiled, int PossibleRepeats, int WithoutVoucher, int Unchecked, IReadOnlyList<Phrase> Findings)
{
    public DateOnly? ClosedOn { get; init; }

    /// <summary>What Mila has booked for payers in this year, less what of it has gone back since.</summary>
    public decimal FeesInBooks { get; init; }

    /// <summary>What people have filed under fees.</summary>
    public decimal FeesByHand { get; init; }

    public required LedgerSums Ledgers { get; init; }

    public decimal FeesInLedgers => Ledgers.Received;

    /// <summary>What has been moved out of one account and has not arrived in another.</summary>
    public decimal InTransit { get; init; }

    public static Phrase RepeatsWait(int count) => Phrase.Count(
        count,
        "{0} entry of a statement may repeat another, and is not in the books yet. Decide on it under “Bank statements”.",
        "{0} entries of statements may repeat others, and are not in the books yet. Decide on them under “Bank statements”.");
}

internal sealed record CloseYear(int Year) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

/// <summary>Only the last that was closed.</summary>
internal sealed record ReopenYear(int Year) : ICommand
{
    public Permission Permission => BookPermissions.Reopen;
}

internal sealed class YearHandler(
    BookkeepingDbContext database, BookStore store, YearReader reader, UnitOfWork unitOfWork, Consequences consequences) :
    IHandler<GetYearStanding, YearStanding>,
    IHandler<CloseYear>,
    IHandler<ReopenYear>
{
    private static readonly Effect Locked = new("books_locked", (count, _) => Phrase.Count(
        count, "{0} entry is locked. Only a new entry can correct it.", "{0} entries are locked. Only new entries can correct them."));

    private static readonly Effect WithFindings = new("books_closed_with_findings", (count, _) => Phrase.Count(
        count,
        "{0} warning about the statements remains. A statement of this year can no longer be added.",
        "{0} warnings about the statements remain. A statement of this year can no longer be added."));

    public async Task<Result<YearStanding>> Handle(GetYearStanding request, CancellationToken cancellationToken) =>
        await reader.ReadAsync(request.Year, await store.CalendarAsync(cancellationToken), cancellationToken);

    public async Task<Result<Unit>> Handle(CloseYear request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var standing = await reader.ReadAsync(request.Year, calendar, cancellationToken);
        if ((calendar.ObjectionToClosing(request.Year) ?? ObjectionOf(standing)) is { } objection)
        {
            return objection;
        }

        database.Add(new ClosedYear(request.Year, calendar.Today, calendar.Start, standing.Ledgers.Open, standing.Ledgers.MembersOwing));
        unitOfWork.Raise(new YearChanged(request.Year, IsClosed: true));
        consequences.Add(Locked, standing.Entries);
        consequences.Add(WithFindings, standing.Findings.Count);
        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(ReopenYear request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        if (calendar.LastClosedYear != request.Year)
        {
            return Error.Conflict("not_last_closed", Phrase.Of("Only the year that was closed last can be opened again."));
        }

        await database.ClosedYears.Where(closed => closed.Year == request.Year).ExecuteDeleteAsync(cancellationToken);
        unitOfWork.Raise(new YearChanged(request.Year, IsClosed: false));
        return Result.Done;
    }

    private static Error? ObjectionOf(YearStanding standing) => standing switch
    {
        { Unfiled: > 0 } => Error.Conflict("uncategorised", Phrase.Count(
            standing.Unfiled, "{0} entry of this year needs a category first.", "{0} entries of this year need a category first.")),
        { PossibleRepeats: > 0 } => Error.Conflict("possible_repeats", YearStanding.RepeatsWait(standing.PossibleRepeats)),
        _ => null,
    };
}
