using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.History;

namespace Mila.MembershipFees.Fees.Application;

internal sealed class FeeHistorySource(MembershipFeesDbContext database) : IHistorySource
{
    private readonly Dictionary<Guid, string?> _typeNames = [];

    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        FeeTypeChanged type => new(
            FeeTopics.Fees,
            type.MemberId,
            type.PlannedFor is { } day ? Phrase.Of("Fee type changed from {0:d} on", day) : Phrase.Of("Fee type changed"),
            new Change(
                Phrase.Of("Fee type"), await NameAsync(type.OldTypeId, cancellation), await NameAsync(type.NewTypeId, cancellation))),
        FeeStartChanged start => new(
            FeeTopics.Fees,
            start.MemberId,
            Phrase.Of("Fee start changed"),
            new Change(Phrase.Of("Fee start"), start.OldStart, start.NewStart)),
        _ => null,
    };

    private async ValueTask<string?> NameAsync(Guid? typeId, CancellationToken cancellation)
    {
        if (typeId is not { } id)
        {
            return null;
        }

        if (!_typeNames.TryGetValue(id, out var name))
        {
            name = await database.FeeTypes.Where(type => type.Id == id).Select(type => type.Name).SingleOrDefaultAsync(cancellation);
            _typeNames[id] = name;
        }

        return name;
    }
}
