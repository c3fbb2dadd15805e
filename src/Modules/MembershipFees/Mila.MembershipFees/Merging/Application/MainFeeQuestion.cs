using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;

namespace Mila.MembershipFees.Merging.Application;

/// <summary>Asks whose main fee goes on, where both have one and its terms differ.</summary>
internal sealed class MainFeeQuestion(MembershipFeesDbContext database, ClubClock clock) : IMergeQuestions
{
    public const string Key = "fee";

    public async Task<IReadOnlyList<MergeQuestion>> AskAsync(MergingMember kept, MergingMember gone, CancellationToken cancellation)
    {
        var fees = await database.MembersWithFee.AsNoTracking()
            .Where(each => each.Fee.Position == Fee.MainPosition && each.Fee.FeeTypeId != null)
            .Where(each => each.Member.MemberId == kept.Id || each.Member.MemberId == gone.Id)
            .ToDictionaryAsync(each => each.Member.MemberId, cancellation);
        if (fees.Count < 2)
        {
            return [];
        }

        var types = await database.FeeTypes.AsNoTracking().ToDictionaryAsync(type => type.Id, cancellation);
        var (ofKept, ofGone) = (Describe(fees[kept.Id], types), Describe(fees[gone.Id], types));
        if (ofKept.ToString() == ofGone.ToString())
        {
            return [];
        }

        return [new(Key, Phrase.Of("Fee type"), ofKept, ofGone) { ProposesGone = kept.IsEarlierMembership }];
    }

    private Phrase Describe(MemberWithFee paying, Dictionary<Guid, FeeType> types)
    {
        var fee = paying.Fee;
        Phrase?[] parts =
        [
            types[fee.FeeTypeId!.Value].Label(),
            fee.OwnAmount is { } own ? new("{0}: {1:C}", [Phrase.Of("Own amount"), own.Amount]) : null,
            paying.Member.Rhythm is { } rhythm ? new("{0}: {1}", [Phrase.Of("Pays"), rhythm.Label()]) : null,
            fee.ExtendedUntil is { } until ? new("{0}: {1:d}", [Phrase.Of("Reduction extended until"), until]) : null,
            fee.PlannedChange(clock.Today) is var (day, typeId) ? Phrase.Of("{0} from {1:d} on", types[typeId].Name, day) : null,
        ];
        return Phrase.Join(", ", parts.OfType<Phrase>());
    }
}
