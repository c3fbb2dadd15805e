using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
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
        FeeChanged fee => Describe(fee, await NameAsync(fee.FeeTypeId, cancellation)),
        RhythmChanged rhythm => new(
            FeeTopics.Fees,
            rhythm.MemberId,
            rhythm.From is { } from ? Phrase.Of("Rhythm changed from {0:d} on", from) : Phrase.Of("Rhythm changed"),
            new Change(Phrase.Of("Pays"), rhythm.Before?.Label(), rhythm.After?.Label())),
        _ => null,
    };

    private static HistoryEntry Describe(FeeChanged fee, string? typeName)
    {
        var (before, after) = (fee.Before, fee.After);
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("Further fee added"),
            (_, null) => Phrase.Of("Further fee removed"),
            _ when typeName is null => Phrase.Of("Fee changed"),
            _ => Phrase.Of("Fee “{0}” changed", typeName),
        };
        return new(
            FeeTopics.Fees,
            fee.MemberId,
            what,
            new(Phrase.Of("Fee type"), before is null ? null : typeName, after is null ? null : typeName),
            new(Phrase.Of("From"), before?.Since, after?.Since),
            new(Phrase.Of("Until"), before?.Until, after?.Until),
            new(Phrase.Of("Own amount"), before?.OwnAmount, after?.OwnAmount),
            new(Phrase.Of("Reduction extended until"), before?.ExtendedUntil, after?.ExtendedUntil),
            new(Phrase.Of("Paid before the move until"), before?.PaidUntil, after?.PaidUntil));
    }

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
