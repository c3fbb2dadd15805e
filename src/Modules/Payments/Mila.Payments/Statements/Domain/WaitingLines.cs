using Ardalis.Specification;

namespace Mila.Payments.Statements.Domain;

/// <summary>The lines that a person has yet to decide on.</summary>
internal sealed class WaitingLines : Specification<BankLine>
{
    public WaitingLines() => Query.Where(line => Statuses.Contains(line.Status));

    public static IReadOnlyList<LineStatus> Statuses { get; } = [LineStatus.Suggested, LineStatus.Unmatched];
}
