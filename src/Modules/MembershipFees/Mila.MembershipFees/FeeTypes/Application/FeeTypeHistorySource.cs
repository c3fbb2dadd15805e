using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.History;

namespace Mila.MembershipFees.FeeTypes.Application;

internal sealed class FeeTypeHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) =>
        new(domainEvent is FeeTypeDefined defined ? Describe(defined.Before, defined.After) : null);

    private static HistoryEntry Describe(FeeTypeDefinition? before, FeeTypeDefinition? after) => new(
        FeeTopics.Fees,
        null,
        Phrase.Of("Fee type “{0}” changed", (after ?? before)!.Name),
        new(Phrase.Of("Name"), before?.Name, after?.Name),
        new(Phrase.Of("Amount"), before?.Amount, after?.Amount),
        new(Phrase.Of("Interval"), before?.Interval.Label(), after?.Interval.Label()),
        new(Phrase.Of("Description"), before?.Description, after?.Description),
        new(Phrase.Of("Archived"), before?.Archived, after?.Archived));
}
