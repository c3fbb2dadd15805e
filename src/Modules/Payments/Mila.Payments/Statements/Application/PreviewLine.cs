using System.Text.Json.Serialization;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

internal enum LineOutcome
{
    Booked,
    Waiting,
    SetAside,
    AlreadyKnown,
}

/// <summary>A payment as Mila reads it, and what an import would make of it.</summary>
/// <param name="MemberId">The first of those for whom it is booked or who are suggested.</param>
internal sealed record PreviewLine(
    DateOnly BookedOn, decimal Amount, string? Name, string? Iban, string? Purpose, LineOutcome Outcome, Guid? MemberId)
{
    [JsonIgnore]
    public MatchReason? Reason { get; private init; }

    [JsonIgnore]
    public IReadOnlyList<Guid> MemberIds { get; private init; } = [];

    public static IEnumerable<PreviewLine> AllOf(ImportedEntry imported) => imported.Lines.Count > 0
        ? imported.Lines.Select(Of)
        : imported.Entry.Payments.Select(payment => Known(imported.Entry.BookedOn, payment));

    private static PreviewLine Known(DateOnly bookedOn, BankPayment payment) =>
        new(bookedOn, payment.Amount, payment.Name, payment.Iban, payment.Purpose ?? payment.Kind, LineOutcome.AlreadyKnown, null);

    private static PreviewLine Of(BankLine line)
    {
        var outcome = line.State switch
        {
            LineState.Booked => LineOutcome.Booked,
            LineState.SetAside => LineOutcome.SetAside,
            _ => LineOutcome.Waiting,
        };
        Guid? memberId = line.MemberIds is [var first, ..] ? first : null;
        return new(line.BookedOn, line.Amount, line.Name, line.Iban, line.Purpose, outcome, memberId)
        {
            Reason = line.Reason,
            MemberIds = line.MemberIds,
        };
    }
}
