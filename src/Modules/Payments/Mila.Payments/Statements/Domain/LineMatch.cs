using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>What a matcher makes of a line.</summary>
internal sealed record LineMatch(MatchReason Reason)
{
    /// <summary>Mila books it; otherwise the line waits, with the rest of this as its suggestion.</summary>
    public bool IsProof { get; init; }

    /// <summary>Those who paid by transfer.</summary>
    public IReadOnlyList<Guid> PayerIds { get; init; } = [];

    /// <summary>Those that it collects or returns.</summary>
    public IReadOnlyList<Debit> Debits { get; init; } = [];

    /// <summary>The line that it may repeat or reverse.</summary>
    public Guid? PartnerId { get; init; }

    /// <summary>The same as a mere suggestion.</summary>
    public LineMatch InDoubt(MatchReason reason) => this with { Reason = reason, IsProof = false };
}
