using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.History;

namespace Mila.MembershipFees.FeeTypes.Application;

internal sealed class FeeTypeHistorySource(MembershipFeesDbContext database, ISender sender) : IHistorySource
{
    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        FeeTypeDefined type => await DescribeAsync(type.Before, type.After, cancellation),
        CeilingDefined ceiling => await DescribeAsync(ceiling.Before, ceiling.After, cancellation),
        _ => null,
    };

    private async Task<HistoryEntry> DescribeAsync(FeeTypeDefinition? before, FeeTypeDefinition? after, CancellationToken cancellation)
    {
        var types = await database.FeeTypes.AsNoTracking().ToListAsync(cancellation);
        var hasGroup = (before?.Options.GroupId ?? after?.Options.GroupId) is not null;
        var words = new RuleWords(types, hasGroup ? (await sender.Send(new GetGroupNames(), cancellation)).Value : []);
        return new(
            FeeTopics.Fees,
            null,
            Phrase.Of("Fee type “{0}” changed", (after ?? before)!.Name),
            new(Phrase.Of("Name"), before?.Name, after?.Name),
            new(Phrase.Of("Amount"), before?.Amount, after?.Amount),
            new(Phrase.Of("Interval"), before?.Interval.Label(), after?.Interval.Label()),
            new(Phrase.Of("Description"), before?.Description, after?.Description),
            new(Phrase.Of("Archived"), before?.Archived, after?.Archived),
            RulesChange(before is null ? [] : [.. words.OptionsOf(before)], after is null ? [] : [.. words.OptionsOf(after)]));
    }

    private async Task<HistoryEntry> DescribeAsync(CeilingDefinition? before, CeilingDefinition? after, CancellationToken cancellation)
    {
        var words = new RuleWords(await database.FeeTypes.AsNoTracking().ToListAsync(cancellation), []);
        return new(
            FeeTopics.Fees,
            null,
            Phrase.Of("Family ceiling “{0}” changed", (after ?? before)!.Name),
            new(Phrase.Of("Name"), before?.Name, after?.Name),
            RulesChange(before is null ? [] : [.. words.Of(before)], after is null ? [] : [.. words.Of(after)]));
    }

    // Only the sentences that went or came.
    private static Change RulesChange(List<Phrase> before, List<Phrase> after)
    {
        return new(Phrase.Of("Rules"), Only(before, after), Only(after, before));

        static Phrase? Only(List<Phrase> these, List<Phrase> others) =>
            these.ExceptBy(others.Select(other => $"{other}"), each => $"{each}").ToList() is [_, ..] rest ? Phrase.Join(" ", rest) : null;
    }
}
