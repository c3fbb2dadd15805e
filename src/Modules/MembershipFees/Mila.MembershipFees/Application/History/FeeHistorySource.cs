using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.History;

namespace Mila.MembershipFees.Application.History;

internal sealed class FeeHistorySource(MembershipFeesDbContext database) : IHistorySource
{
    private readonly Dictionary<Guid, string?> _typeNames = [];

    public IEnumerable<HistoryTopic> Topics => [FeeTopics.Fees, FeeTopics.Payments];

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
        CyclesBilled billed => new(
            FeeTopics.Fees, billed.MemberId, Phrase.Of("{0:C} billed for {1:d} to {2:d}", billed.Sum, billed.From, billed.Until)),
        CycleRemoved cycle => new(FeeTopics.Fees, cycle.MemberId, Phrase.Of("Cycle from {0:d} removed ({1:C})", cycle.Start, cycle.Amount)),
        CycleChanged(var member, _, var start, var before, var after) => new(
            FeeTopics.Fees,
            member,
            Phrase.Of("Cycle from {0:d} changed", start),
            [
                new(Phrase.Of("Amount"), before.Amount, after.Amount),
                new(Phrase.Of("Notes"), before.Notes, after.Notes),
                new(Phrase.Of("Status"), before.Status.Label(), after.Status.Label()),
            ]),
        PaymentBooked paid => new(
            FeeTopics.Payments, paid.MemberId, Phrase.Of("{0:C} booked for {1:d} ({2})", paid.Amount, paid.On, paid.Method.Label())),
        FeeTypeDefined(_, var before, var after) => new(
            FeeTopics.Fees,
            null,
            Phrase.Of("Fee type “{0}” changed", (after ?? before)!.Name),
            new(Phrase.Of("Name"), before?.Name, after?.Name),
            new(Phrase.Of("Amount"), before?.Amount, after?.Amount),
            new(Phrase.Of("Interval"), before?.Interval.Label(), after?.Interval.Label()),
            new(Phrase.Of("Description"), before?.Description, after?.Description),
            new(Phrase.Of("Archived"), before?.Archived, after?.Archived)),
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
